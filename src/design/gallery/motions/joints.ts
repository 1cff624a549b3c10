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
          { axis: { point: [-70, -30, 20], direction: [0, 0, 1] }, root: [0, 1] },
          { axis: { point: [-50, 40, 50], direction: [1, 0, 1] }, root: [0.5, 1.4] },
          { axis: { point: [20, 50, 30], direction: [0, -1, 1] }, root: [-0.5, 0.9] },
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
