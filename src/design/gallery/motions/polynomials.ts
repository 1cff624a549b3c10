import { designFor } from '../../design';
import type { Example } from '../example';

export const POLYNOMIAL_EXAMPLES: readonly Example[] = [
  {
    id: 'cubic',
    description: 'TODO',
    design: {
      ...designFor({
        kind: 'motion',
        coefficients: [
          [6, -2, -2, -2, 0, 6, -4, -2],
          [-3, 9, 1, 3, -3, -3, 11, 5],
          [-3, -4, -1, -2, 0, 1, -3, -2],
          [1, 0, 0, 0, 0, 0, 0, 0],
        ],
      }),
      name: 'Cubic',
    },
  },
];
