import { isPrinted, type Part } from '../../../bodies/parts/part';
import { linkColour } from '../../../linkage/colours';
import type { Linkage } from '../../../linkage/linkage';
import type { Paint } from './picture/shade';

const INK = '#1c2128';
const PRINTED = '#f3e6c8';
const STEEL = '#b4bcc6';
const MOTOR = '#5a626d';

/** For what is already in place. */
export const FADED: Paint = { fill: '#f2f3f5', ink: '#8d949e', shadow: 0.16 };

/** Links have the colours that they have on screen. */
export function paintOf(linkage: Linkage, part: Part): Paint {
  const { kind, link } = part;
  const bought = kind === 'motor' ? MOTOR : STEEL;
  return {
    fill: kind === 'link' ? linkColour(linkage, link) : isPrinted(part) ? PRINTED : bought,
    ink: INK,
    shadow: 0.4,
  };
}
