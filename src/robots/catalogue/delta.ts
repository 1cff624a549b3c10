/* Three sliders on fixed rails, each joined to the platform by a parallelogram, so that it only translates. */
import { NO_ROTATION } from '../../geometry/quaternion';
import { advance, ORIGIN, type Vec3 } from '../../geometry/vector';
import {
  difference,
  dotProduct,
  multiple,
  squaredLength,
  type TermVector,
  vectorSum,
} from '../../math/terms/space';
import { minus, product, sqrt, square, sum } from '../../math/terms/term';
import type { Part } from '../model/figure';
import type { Robot, RobotType } from '../model/robot';
import { lengthSetting } from '../model/setting';
import { lengthVariable } from '../model/variables';

// PLACEHOLDER example: no direct solver, the other three robots are missing, and the drawing is a sketch.
const RAILS: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

function orthoglide(leg: number): Robot {
  const tip: TermVector = ['x', 'y', 'z'];
  const inputs = RAILS.map((_, i) => lengthVariable(`rho${i + 1}`, `Slider ${i + 1}`, -2 * leg, 2 * leg));
  const along = RAILS.map((rail) => dotProduct(tip, rail));
  return {
    name: 'Orthoglide',
    size: leg,
    inputs,
    home: { pose: [0, 0, 0], workingMode: '+++' },
    modes: [
      {
        name: 'Translation',
        pose: ['x', 'y', 'z'].map((name) => lengthVariable(name, name, -leg, leg)),
        passive: [],
        constraints: RAILS.map((rail, i) =>
          minus(squaredLength(difference(tip, vectorSum(multiple(rail, inputs[i].name)))), square(leg)),
        ),
        platform: { position: tip, quaternion: NO_ROTATION },
        elbows: inputs.map(({ name }, i) => minus(name, along[i])),
        limits: inputs.flatMap(({ name }, i) => [
          { name: `the start of rail ${i + 1}`, margin: name },
          { name: `the end of rail ${i + 1}`, margin: minus(2 * leg, name) },
        ]),
        inverse: (signs) => ({
          passive: [],
          inputs: along.map((foot, i) =>
            sum(foot, product(signs[i], sqrt(sum(minus(square(leg), squaredLength(tip)), square(foot))))),
          ),
        }),
      },
    ],
    draw({ pose: [x, y, z], inputs: travel }) {
      const grips = RAILS.map((rail, i) => advance(ORIGIN, rail, travel[i]));
      const parts = RAILS.flatMap((rail, of): Part[] => [
        {
          of,
          shape: 'slider',
          from: ORIGIN,
          to: advance(ORIGIN, rail, 2 * leg),
          at: grips[of],
          state: 'driven',
        },
        { of, shape: 'bar', through: [grips[of], [x, y, z]] },
        { of, shape: 'ball', at: grips[of] },
      ]);
      return { parts: [...parts, { of: 'platform', shape: 'ball', at: [x, y, z] }], grips };
    },
  };
}

export const DELTA_ROBOTS: readonly RobotType[] = [
  {
    id: 'orthoglide',
    name: 'Orthoglide',
    family: 'Translational',
    summary: 'Three rails at right angles move a tool that never turns.',
    dimensions: () => [lengthSetting('L', 'Leg length', 2)],
    build: ({ L }) => orthoglide(L),
  },
];
