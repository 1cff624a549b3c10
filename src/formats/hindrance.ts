/* The formats that some linkages cannot have, and why. Each reason fits a line of the Export menu. */
import { isDrivable } from '../linkage/drive/swing';
import { hasBalls, hasLaws, type Linkage } from '../linkage/linkage';
import { hasEscapes, hasSliders } from '../linkage/ungeared/travel';
import { cutJoints } from './write/simulation/tree';

/** What a format asks of a linkage. */
export interface Demands {
  readonly needsBodies: boolean;
  /** Why this linkage cannot have the format, if it cannot. */
  readonly hindrance?: (linkage: Linkage) => string | undefined;
}

const TWO_MOTORS = 'Not for a linkage with two motors';
const SLIDERS = 'Not for a linkage whose sliders run off to infinity';

/** For what follows the tool through a whole cycle of one motor. */
export function unlessCyclic(linkage: Linkage): string | undefined {
  if (linkage.secondDrive !== undefined) return TWO_MOTORS;
  return hasEscapes(linkage) ? SLIDERS : undefined;
}

export function unlessDrivable(linkage: Linkage): string | undefined {
  if (isDrivable(linkage)) return undefined;
  if (hasLaws(linkage)) return 'Not for a motor that slides: see the cycle table';
  return unlessCyclic(linkage) ?? 'Not for a linkage with merged joints';
}

export const unlessFreeOfBalls = (linkage: Linkage): string | undefined =>
  hasBalls(linkage) ? 'Not for a linkage with ball joints' : undefined;

/** Bodies are bars on pins. */
function unlessHinged(linkage: Linkage): string | undefined {
  if (hasLaws(linkage) && hasSliders(linkage)) return 'Not for a linkage with sliders';
  return unlessFreeOfBalls(linkage) ?? unlessDrivable(linkage);
}

export function unlessClosedByHinges(linkage: Linkage): string | undefined {
  const open = cutJoints(linkage).some((joint) => linkage.joints[joint].slides);
  return open ? 'Not for a linkage with a loop of nothing but sliders and its motor' : undefined;
}

export function hindranceOf({ needsBodies, hindrance }: Demands, linkage: Linkage): string | undefined {
  return needsBodies ? unlessHinged(linkage) : hindrance?.(linkage);
}
