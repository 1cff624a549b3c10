import { designFor } from '../../design';
import type { Example } from '../example';

export const JOINT_EXAMPLES: readonly Example[] = [
  {
    id: 'open-chain',
    description: 'Drag three axes. Their motion has five more chains, and two of them close a loop.',
    design: {
      ...designFor({
        kind: 'open-chain',
        joints: [
          { axis: { point: [-110, -30, -40], direction: [0, 0, 1] }, root: [0, 1] },
          { axis: { point: [-70, 50, -20], direction: [1, -2, -1] }, root: [0.6, 1.5] },
          { axis: { point: [-10, 30, -20], direction: [-2, 1, 1] }, root: [-0.6, 1.2] },
        ],
      }),
      name: 'Open chain',
    },
  },
  {
    id: 'bennett-table',
    description: 'Rounded dimensions that would jam, and the small change that makes them close.',
    design: {
      ...designFor({
        kind: 'bennett',
        dh: [
          { a: 60, alpha: 30 },
          { a: 100, alpha: 55 },
          { a: 60, alpha: 30 },
          { a: 100, alpha: 55 },
        ],
      }),
      name: 'Bennett from a table',
    },
  },
];
