/* Any four points on planes or spheres. An actuator shifts each plane along its normal, or sets each sphere's radius. */
import { advance, basisAcross, length, unit, type Vec3 } from '../../../../geometry/vector';
import { toRadians } from '../../../../math/angle';
import { difference, dotProduct, squaredLength } from '../../../../math/terms/space';
import { sqrt } from '../../../../math/terms/term';
import type { Robot, RobotType } from '../../../model/robot';
import {
  choice,
  type Dimensions,
  type NumberSetting,
  type Options,
  type Refusal,
  refuse,
} from '../../../model/setting';
import { lengthVariable } from '../../../model/variables';
import { type Leg, placed, schoenfliesRobot } from './machine';
import { between, pedestal } from './parts';

const NUMBERS = [1, 2, 3, 4];
const AXES = ['x', 'y', 'z'];

/** Of the actuators, in the robot's sizes. */
const STROKE = 3;

/** The paper's example of two points on two circles, and for each constraint a surface of the other kind. */
const EXAMPLE: readonly Readonly<{ shape: string; point: Vec3; normal: Vec3; centre: Vec3 }>[] = [
  { shape: 'plane', point: [0, 0, 0], normal: [1, 0, 0], centre: [-3, 1, 0] },
  { shape: 'sphere', point: [0, 0, 0], normal: [0, 1, 1], centre: [0, 0, 0] },
  { shape: 'plane', point: [5, 0, 0], normal: [-0.1, 1, 0], centre: [4, -3, 1] },
  { shape: 'sphere', point: [5, 0, 0], normal: [0, 0, 1], centre: [0.2, 1, 0.3] },
];

/** The platform rests on a table by a ball foot. */
function planeLeg(of: number, point: Vec3, normal: Vec3, size: number): Leg {
  const name = `q${of + 1}`;
  const [first, second] = basisAcross(normal);
  return {
    point,
    inputs: [lengthVariable(name, `Plane ${of + 1} from the origin`, -STROKE * size, STROKE * size)],
    surfaces: [{ shape: 'plane', vector: normal, value: name }],
    elbows: [],
    limits: between(`the stroke of plane ${of + 1}`, name, -STROKE * size, STROKE * size),
    inverse: () => [dotProduct(normal, placed(point))],
    draw([offset], tip) {
      const table = advance(tip, normal, -0.04 * size);
      const anchor = advance(tip, normal, -0.45 * size);
      const corners = [first, second, first, second].map((way, i) =>
        advance(table, way, (i < 2 ? 0.25 : -0.25) * size),
      );
      return {
        parts: [
          { of, shape: 'strut', from: anchor, to: table, state: 'driven' },
          { of, shape: 'plate', corners },
          { of, shape: 'ball', at: tip },
        ],
        grips: [advance([0, 0, 0], normal, offset)],
      };
    },
  };
}

function sphereLeg(of: number, point: Vec3, centre: Vec3, size: number): Leg {
  const name = `q${of + 1}`;
  return {
    point,
    inputs: [lengthVariable(name, `Radius of sphere ${of + 1}`, 0, STROKE * size)],
    surfaces: [{ shape: 'sphere', vector: centre, value: name }],
    elbows: [],
    limits: between(`strut ${of + 1}`, name, 0, STROKE * size),
    inverse: () => [sqrt(squaredLength(difference(placed(point), centre)))],
    draw: (_, tip) => ({
      parts: [
        pedestal(advance(centre, [0, 0, -0.04], size), size),
        { of, shape: 'ball', at: centre },
        { of, shape: 'strut', from: centre, to: tip, state: 'driven' },
        { of, shape: 'ball', at: tip },
      ],
      grips: [tip],
    }),
  };
}

function general(dimensions: Dimensions, options: Options): Robot | Refusal {
  const vectorOf = (name: string): Vec3 => [
    dimensions[`${name}x`],
    dimensions[`${name}y`],
    dimensions[`${name}z`],
  ];
  const isPlane = (number: number): boolean => options[`surface${number}`] === 'plane';
  const flat = NUMBERS.find((number) => isPlane(number) && length(vectorOf(`n${number}`)) === 0);
  if (flat) return refuse(`The normal of plane ${flat} is zero. Give it a direction.`, `n${flat}x`);
  const points = NUMBERS.map((number) => vectorOf(`p${number}`));
  if (points.every(([x, y]) => x === points[0][0] && y === points[0][1]))
    return refuse(
      'The four points are on one upright line, about which the platform would spin. Move one aside.',
      'p4x',
    );
  const centres = NUMBERS.filter((number) => !isPlane(number)).map((number) => vectorOf(`c${number}`));
  const size = Math.max(...[...points, ...centres].map(length));
  return schoenfliesRobot({
    name: 'Schönflies robot',
    size,
    // Four constraints that hold the platform weakly, as planes that are nearly parallel do, can let it go further.
    reach: 2 * (STROKE + 1) * size,
    legs: NUMBERS.map((number, of) =>
      isPlane(number)
        ? planeLeg(of, points[of], unit(vectorOf(`n${number}`)), size)
        : sphereLeg(of, points[of], vectorOf(`c${number}`), size),
    ),
    // Close to one of the example's poses, and in no special place for other designs.
    home: { pose: [0, 0.469 * size, 0.374 * size, toRadians(-10)] },
    base: [],
  });
}

const vectorSettings = (
  name: string,
  group: string,
  quantity: 'length' | 'number',
  initial: Vec3,
): NumberSetting[] =>
  AXES.map((axis, i) => ({
    kind: 'number',
    quantity,
    name: name + axis,
    label: axis,
    group,
    initial: initial[i],
  }));

export const GENERAL_SCHOENFLIES: RobotType = {
  id: 'schoenflies',
  name: 'Schönflies, your own constraints',
  family: 'Reduced motion',
  summary: 'A level platform with four points of your choice, each on a plane or a sphere.',
  options: NUMBERS.map((number, i) =>
    choice(
      `surface${number}`,
      `Point ${number} is on`,
      [
        ['plane', 'a plane'],
        ['sphere', 'a sphere'],
      ],
      EXAMPLE[i].shape,
    ),
  ),
  dimensions: (options) =>
    NUMBERS.flatMap((number, i) => [
      ...vectorSettings(`p${number}`, `Point ${number}`, 'length', EXAMPLE[i].point),
      ...(options[`surface${number}`] === 'plane'
        ? vectorSettings(`n${number}`, `Normal of plane ${number}`, 'number', EXAMPLE[i].normal)
        : vectorSettings(`c${number}`, `Centre of sphere ${number}`, 'length', EXAMPLE[i].centre)),
    ]),
  build: general,
};
