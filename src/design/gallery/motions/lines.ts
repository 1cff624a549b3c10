/* Those that name a source are from Derin Yaqub and Schröcker's paper on line trajectories, enlarged. */
import { designFor } from '../../design';
import type { RuledSurfaceTask } from '../../lines/task';
import type { Example } from '../example';

function surface(
  id: string,
  name: string,
  description: string,
  task: Omit<RuledSurfaceTask, 'kind'>,
): Example {
  return { id, description, design: { ...designFor({ kind: 'ruled-surface', ...task }), name } };
}

export const LINE_EXAMPLES: readonly Example[] = [
  {
    id: 'three-lines',
    description: 'A Bennett linkage aims a rod along three lines in turn. Drag them.',
    design: {
      ...designFor({
        kind: 'lines',
        lines: [
          { point: [-60, 0, 60], direction: [1, -2, 2] },
          { point: [20, -50, 80], direction: [2, 1, 1] },
          { point: [40, 40, 50], direction: [0, 1, 2] },
        ],
      }),
      name: 'Three lines',
      bodies: { barRadius: 2 },
    },
  },
  {
    id: 'published-lines',
    description:
      'The lines of Derin Yaqub and Schröcker, with their linkage. Search again for a far smaller one.',
    design: {
      ...designFor({
        kind: 'lines',
        lines: [
          {
            point: [17.54474147, 31.13653239, 5.16772508],
            direction: [-0.5692893982, 0.1879452202, 0.8003662757],
          },
          {
            point: [0.45941948, 26.32556957, -11.97987631],
            direction: [-0.9543899389, 0.1373020929, 0.2651188032],
          },
          {
            point: [4.1070211, 16.59091405, -27.45811418],
            direction: [-0.9834592139, -0.04634208347, -0.1751010735],
          },
        ],
      }),
      name: 'Three published lines',
      choice: { kind: 'lines', angles: [0, 0, 0], weights: [1, 1, 1] },
    },
  },
  surface(
    'cylindroid',
    'Cylindroid',
    'Plücker’s conoid: a level line that rises and falls twice in a turn.',
    {
      direction: ['(1+t^2)^2 (1-t^2)', '2t (1+t^2)^2', '0'],
      moment: ['-240t^2 (1-t^2)', '120t (1-t^2)^2', '0'],
    },
  ),
  surface(
    'sextic-surface',
    'Sextic ruled surface',
    'Example 3 of Derin Yaqub and Schröcker: two free parameters.',
    {
      direction: [
        '(t^2-6t+10) (2t^3-4t^2+2t-14)',
        '-(t^2-6t+10) (2t^3-6t^2+4t+8)',
        '(t^2-6t+10) (t^4+t^2+14t-8)',
      ],
      moment: ['30 (112t)', '30 (t^6-51t^2+42t-104)', '30 (2t^5-6t^4+2t^3-14t^2-4t+104)'],
    },
  ),
  surface('hyperboloid', 'Hyperboloid', 'A skew line on one hinge sweeps a hyperboloid of revolution.', {
    direction: ['-3 sin t', '3 cos t', '4'],
    moment: ['160 sin t', '-160 cos t', '120'],
  }),
  surface(
    'cubic-cylindroid',
    'Cubic cylindroid',
    'The same cylindroid in a parameter that no rational motion has.',
    {
      direction: ['t (1+t^2)', '1+t^2', '0'],
      moment: ['-60t', '60t^2', '0'],
    },
  ),
];
