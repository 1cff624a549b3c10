/* Examples that go all the way to the workshop. */
import type { BodiesRequest } from '../bodies/fields';
import { CURVE_EXAMPLES } from './curves';
import type { Example } from './example';
import { POSE_EXAMPLES } from './poses';

function built(
  from: string,
  id: string,
  name: string,
  description: string,
  bodies: BodiesRequest,
): Example[] {
  return [...POSE_EXAMPLES, ...CURVE_EXAMPLES]
    .filter((example) => example.id === from)
    .map(({ design }) => ({ id, description, design: { ...design, name, bodies } }));
}

export const MACHINE_EXAMPLES: readonly Example[] = [
  ...built(
    'four-poses',
    'desk-machine',
    'Desk machine',
    'On a stand, with bolts and a hand crank. Its parts are under Make.',
    {
      barRadius: 4,
      joints: { kind: 'bolt' },
      stand: { drive: 'crank' },
    },
  ),
  ...built(
    'ellipse',
    'ellipse-plotter',
    'Ellipse plotter',
    'Stacked in layers with its pen free, to print or to cut from sheet.',
    {
      barRadius: 2.5,
    },
  ),
];
