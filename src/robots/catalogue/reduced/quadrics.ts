/* A point on a plane or a sphere is a quadric in Study's parameters: Zsombor-Murray and Gfrerrer (2010), (8) to (13). */
import { fromPose } from '../../../geometry/dual-quaternion';
import type { Pose } from '../../../geometry/pose';
import { advance, cross, dot, scale, type Vec3 } from '../../../geometry/vector';
import { applied, identity, inner, type Matrix, transpose } from '../../../math/dense/matrix';
import type { Configuration } from '../../model/robot';
import type { Study } from '../../model/study';
import type { Contact } from './surfaces';

const PARAMETERS = ['x0', 'x1', 'x2', 'x3', 'y0', 'y1', 'y2', 'y3'];

/** The paper's y is ½ t x, of the other sign than our dual part. */
const studyParametersOf = (pose: Pose): number[] =>
  fromPose(pose).map((part, k) => (k < 4 ? part : 0 - part));

const skew = ([a, b, c]: Vec3, [d, e, f]: Vec3): Matrix => [
  [0, a, b, c],
  [-a, 0, f, -e],
  [-b, -f, 0, d],
  [-c, e, -d, 0],
];

/** The symmetric 8 × 8 matrix C for which sᵀ C s = 0. */
function quadricOf({ point, surface }: Contact): Matrix {
  const [constant, linear, quadratic]: [number, Vec3, number] =
    surface.shape === 'plane'
      ? [-surface.offset, surface.normal, 0]
      : [dot(surface.centre, surface.centre) - surface.radius ** 2, scale(surface.centre, -2), 1];
  const [level, along, moment] = [
    constant + quadratic * dot(point, point),
    dot(linear, point),
    cross(point, linear),
  ];
  const turning = [
    [level + along, ...moment],
    ...moment.map((first, i) => [
      first,
      ...point.map((_, k) => linear[i] * point[k] + linear[k] * point[i] + (i === k ? level - along : 0)),
    ]),
  ];
  const mixed = skew(advance(linear, point, 2 * quadratic), advance(linear, point, -2 * quadratic));
  const shifting = identity(4).map((row) => row.map((entry) => 4 * quadratic * entry));
  return [
    ...turning.map((row, i) => [...row, ...mixed[i]]),
    ...transpose(mixed).map((row, i) => [...row, ...shifting[i]]),
  ];
}

/** `pose` is that of the body with the points, in the frame of the body with the surfaces. */
export const quadricStudy = (
  describe: (configuration: Configuration) => { contacts: readonly Contact[]; pose: Pose },
): Study => ({
  id: 'quadrics',
  name: 'Constraint quadrics',
  summary:
    "Each point on a plane or a sphere as a quadric in Study's parameters of the body that carries the points.",
  run({ configuration }) {
    const { contacts, pose } = describe(configuration);
    const parameters = studyParametersOf(pose);
    const quadrics = contacts.map(quadricOf);
    return {
      facts: [
        { label: 'x0 … x3', value: parameters.slice(0, 4) },
        { label: 'y0 … y3', value: parameters.slice(4), quantity: 'length' },
        {
          label: 'The quadrics at this pose',
          value: quadrics.map((quadric) => inner(parameters, applied(quadric, parameters))),
        },
      ],
      formulas: [
        {
          label: 'Each constraint',
          latex:
            's^{\\mathsf T} C\\, s = 0,\\qquad s = (x_0,\\dots,x_3,y_0,\\dots,y_3),\\qquad x \\cdot y = 0',
        },
      ],
      tables: quadrics.map((quadric, i) => ({
        title: `C of constraint ${i + 1}, a point on a ${contacts[i].surface.shape}`,
        columns: ['', ...PARAMETERS].map((label) => ({ label })),
        rows: quadric.map((row, k) => [PARAMETERS[k], ...row.map((entry) => entry + 0)]),
      })),
    };
  },
});
