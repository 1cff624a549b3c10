import { designFor } from '../../design';
import type { Example } from '../example';

export const MULTI_BENNETT_EXAMPLES: readonly Example[] = [
  {
    id: 'two-motor-ring',
    description: 'Eight hinges and two motors. Hold either, and a Bennett linkage remains.',
    design: {
      ...designFor({
        kind: 'multi-bennett',
        h: [0, 0, -1, 2, 0, 0, 0, 0],
        m: [1, 1, -2, -1, 0, 40, 120, -200],
        n: [2, 0, -1, -2],
        handles: [
          [0, -34, 68],
          [-42, -114, -78],
          [-86, -82, -16],
        ],
      }),
      name: 'Two-motor ring',
    },
  },
  {
    id: 'multi-bennett-8r',
    description: 'Example 3.8 of Frischauf, Pfurner, Scharler and Schröcker (2022), in whole numbers.',
    design: {
      ...designFor({
        kind: 'multi-bennett',
        h: [0, 2, -1, -3, 0, 23, -74, 40],
        m: [-6, -2, 3, -3, 0, -45, -66, -36],
        n: [0, 0, -1, 0],
      }),
      name: 'Multi-Bennett 8R',
    },
  },
];
