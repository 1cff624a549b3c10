/*
 * Two triangles of skew lines. On each fixed rail a sleeve slides and turns, both driven, and its crank holds a
 * universal joint on a free sleeve on a rod of the moving triangle: a CRRC leg with two inputs.
 */
import { type Line, pointAlong } from '../../../../geometry/line';
import { invertPose, moveLine, type Pose } from '../../../../geometry/pose';
import {
  advance,
  cross,
  dot,
  length,
  perpendicular,
  scale,
  unit,
  type Vec3,
} from '../../../../geometry/vector';
import { toRadians, TURN } from '../../../../math/angle';
import {
  difference,
  dotProduct,
  moved,
  multiple,
  rotated,
  type TermPose,
  type TermVector,
  vectorSum,
} from '../../../../math/terms/space';
import {
  atan2,
  cos,
  minus,
  over,
  product,
  sin,
  sqrt,
  square,
  sum,
  type Term,
} from '../../../../math/terms/term';
import type { Figure, Part } from '../../../model/figure';
import type { Configuration, OperationMode, Robot, RobotType, Sign } from '../../../model/robot';
import { type Dimensions, lengthSetting, type NumberSetting } from '../../../model/setting';
import { angleVariable, lengthVariable } from '../../../model/variables';
import { quadricStudy } from '../quadrics';
import { between } from '../schoenflies/parts';
import { ATTITUDE, attitudeIn, canonical, POSED_QUATERNION } from './attitude';
import { pointsOnLines } from './placements';

/** Its point is its middle, and nearest to z. A crank's angle runs from `outward` to `upward`. */
interface Side extends Line {
  readonly outward: Vec3;
  readonly upward: Vec3;
  readonly half: number;
}

interface Layout {
  readonly rails: readonly Side[];
  readonly rods: readonly Side[];
  readonly crank: number;
}

const POSITION: TermVector = ['x', 'y', 'z'];

/** Three lines a third of a turn apart about z, each leaning out of the level about its own radius. */
const triangleOf = (radius: number, lean: number, half: number): Side[] =>
  [0, 1, 2].map((i) => {
    const outward: Vec3 = [Math.cos((TURN * i) / 3), Math.sin((TURN * i) / 3), 0];
    const direction = advance(scale(cross([0, 0, 1], outward), Math.cos(lean)), [0, 0, 1], Math.sin(lean));
    return { point: scale(outward, radius), direction, outward, upward: cross(outward, direction), half };
  });

const pinsAt = ({ rails, crank }: Layout, inputs: readonly number[]): Vec3[] =>
  rails.map((rail, i) => {
    const [slide, angle] = inputs.slice(2 * i);
    return advance(
      advance(pointAlong(rail, slide), rail.outward, crank * Math.cos(angle)),
      rail.upward,
      crank * Math.sin(angle),
    );
  });

function platformIn(configuration: Configuration): Pose {
  const [x, y, z] = configuration.pose;
  return { position: [x, y, z], quaternion: attitudeIn(configuration) };
}

/** The slide and the crank's angle where the rod pierces the cylinder that the crank sweeps. */
function inverseOf(rail: Side, rod: Side, crank: number, sign: Sign): Term[] {
  const platform: TermPose = { position: POSITION, quaternion: POSED_QUATERNION };
  const inRail = (vector: TermVector): Term[] =>
    [rail.outward, rail.upward, rail.direction].map((axis) => dotProduct(axis, vector));
  const point = inRail(difference(moved(platform, rod.point), rail.point));
  const way = inRail(rotated(platform.quaternion, rod.direction));
  const slant = sum(square(way[0]), square(way[1]));
  const moment = minus(product(point[0], way[1]), product(point[1], way[0]));
  const root = product(sign, sqrt(minus(product(square(crank), slant), square(moment))));
  const place = over(minus(root, sum(product(point[0], way[0]), product(point[1], way[1]))), slant);
  const [out, up, slide] = point.map((start, axis) => sum(start, product(place, way[axis])));
  return [slide, atan2(up, out)];
}

function modeOf({ rails, rods, crank }: Layout): OperationMode {
  const platform: TermPose = { position: POSITION, quaternion: ATTITUDE.quaternion };
  const arms = rails.map(({ outward, upward }, i) =>
    vectorSum(multiple(outward, cos(`theta${i + 1}`)), multiple(upward, sin(`theta${i + 1}`))),
  );
  const pins = rails.map(({ point, direction }, i) =>
    vectorSum(point, multiple(direction, `s${i + 1}`), multiple(arms[i], crank)),
  );
  /** How far a pin is from the middle of its rod, along a direction of the platform. */
  const fromRod = (i: number, way: Vec3): Term =>
    minus(
      dotProduct(difference(pins[i], POSITION), rotated(platform.quaternion, way)),
      dot(rods[i].point, way),
    );
  // The pins' centroid is near the middle of both triangles, which bounds how far apart those are.
  const [onRails, onRods] = [rails, rods].map(([{ direction, half }]) => ({
    level: (2 / 3) * half * Math.hypot(direction[0], direction[1]),
    upright: half * Math.abs(direction[2]),
  }));
  const stray = crank + Math.max(onRods.upright, Math.hypot(onRods.level, onRods.upright / 3));
  const reach = [onRails.level, onRails.level, onRails.upright].map((share) => share + stray);
  return {
    name: 'Free motion',
    pose: [
      ...['x', 'y', 'z'].map((name, axis) => lengthVariable(name, name, -reach[axis], reach[axis])),
      ...ATTITUDE.pose,
    ],
    passive: ATTITUDE.passive,
    constraints: [
      ...rods.flatMap(({ outward, upward }, i) => [fromRod(i, outward), fromRod(i, upward)]),
      ATTITUDE.constraint,
    ],
    platform,
    elbows: arms.map((arm, i) => dotProduct(arm, rotated(platform.quaternion, rods[i].direction))),
    limits: rods.flatMap(({ direction, half }, i) => [
      ...between(`rail ${i + 1}`, `s${i + 1}`, -rails[i].half, rails[i].half),
      ...between(`rod ${i + 1}`, fromRod(i, direction), -half, half),
    ]),
    inverse: (signs) => ({
      passive: [POSED_QUATERNION[3]],
      inputs: rails.flatMap((rail, i) => inverseOf(rail, rods[i], crank, signs[i])),
    }),
    canonical,
  };
}

function figureOf(layout: Layout, configuration: Configuration): Figure {
  const { rails, rods } = layout;
  const platform = platformIn(configuration);
  const pins = pinsAt(layout, configuration.inputs);
  const sleeves = rails.map((rail, i) => pointAlong(rail, configuration.inputs[2 * i]));
  const placed = rods.map((rod) => moveLine(platform, rod));
  const parts = rails.flatMap((rail, of): Part[] => {
    const [rod, next] = [placed[of], rails[(of + 1) % 3]];
    const hinge = cross(rail.direction, rod.direction);
    return [
      { of: 'base', shape: 'bar', through: [pointAlong(rail, rail.half), pointAlong(next, -next.half)] },
      {
        of,
        shape: 'slider',
        from: pointAlong(rail, -rail.half),
        to: pointAlong(rail, rail.half),
        at: sleeves[of],
        state: 'driven',
      },
      { of, shape: 'revolute', at: sleeves[of], axis: rail.direction, state: 'driven' },
      { of, shape: 'bar', through: [sleeves[of], pins[of]] },
      { of, shape: 'revolute', at: pins[of], axis: rail.direction },
      {
        of,
        shape: 'revolute',
        at: pins[of],
        axis: length(hinge) > 0 ? unit(hinge) : perpendicular(rod.direction),
      },
      { of, shape: 'revolute', at: pins[of], axis: rod.direction },
      { of: 'platform', shape: 'bar', through: [-1, 1].map((end) => pointAlong(rod, end * rods[of].half)) },
    ];
  });
  return {
    parts: [...parts, { of: 'platform', shape: 'plate', corners: placed.map(({ point }) => point) }],
    grips: sleeves.flatMap((sleeve, i) => [sleeve, pins[i]]),
  };
}

function spatial({
  railRadius,
  railLean,
  railLength,
  rodRadius,
  rodLean,
  rodLength,
  crank,
}: Dimensions): Robot {
  const layout: Layout = {
    rails: triangleOf(railRadius, railLean, railLength / 2),
    rods: triangleOf(rodRadius, rodLean, rodLength / 2),
    crank,
  };
  const size = Math.max(railRadius + crank, rodRadius, railLength / 2, rodLength / 2);
  // At home the pins are a twelfth of a turn up from outward, and the platform is level.
  const [[x, y, z]] = pinsAt(layout, [0, TURN / 12]);
  const aside = (rodLean < 0 ? -1 : 1) * Math.sqrt(Math.max(0, x * x + y * y - rodRadius ** 2));
  const turn = Math.atan2(y, x) - Math.atan2(aside, rodRadius);
  return {
    name: 'Spatial double-triangular robot',
    size,
    inputs: [1, 2, 3].flatMap((leg) => [
      lengthVariable(`s${leg}`, `Sleeve ${leg}`, -railLength / 2, railLength / 2),
      angleVariable(`theta${leg}`, `Crank ${leg}`),
    ]),
    modes: [modeOf(layout)],
    home: { pose: [0, 0, z - aside * Math.tan(rodLean), 0, 0, Math.sin(turn / 2)], workingMode: '+++' },
    direct(inputs) {
      const { poses, free } = pointsOnLines(pinsAt(layout, inputs), layout.rods, size);
      const candidates = poses
        .map(invertPose)
        .map(({ position, quaternion }) => ({
          mode: 0,
          pose: [...position, ...quaternion.slice(0, 3)],
          passive: [quaternion[3]],
          inputs,
        }));
      return {
        candidates,
        selfMotion: free
          ? 'The moving triangle can slide through the three pins while they are held.'
          : undefined,
      };
    },
    draw: (configuration) => figureOf(layout, configuration),
    studies: [
      quadricStudy((configuration) => ({
        contacts: pinsAt(layout, configuration.inputs).flatMap((point, i) => {
          const rod = layout.rods[i];
          return [rod.outward, rod.upward].map((normal) => ({
            point,
            surface: { shape: 'plane', normal, offset: dot(normal, rod.point) },
          }));
        }),
        pose: invertPose(platformIn(configuration)),
      })),
    ],
  };
}

const triangleSettings = (
  name: string,
  group: string,
  radius: number,
  lean: number,
  span: number,
): NumberSetting[] =>
  [
    lengthSetting(`${name}Radius`, 'From the axis', radius),
    {
      kind: 'number',
      quantity: 'angle',
      name: `${name}Lean`,
      label: 'Lean',
      initial: toRadians(lean),
      range: [toRadians(-80), toRadians(80)],
    } as const,
    lengthSetting(`${name}Length`, 'Length', span),
  ].map((setting) => ({ ...setting, group }));

export const SPATIAL_DOUBLE_TRIANGULAR: RobotType = {
  id: 'spatial-double-triangular',
  name: 'Spatial double-triangular',
  family: 'Spatial',
  summary: 'Three cranks that slide and turn hold three skew rods of a platform with all six freedoms.',
  dimensions: () => [
    ...triangleSettings('rail', 'Fixed rails', 100, 0, 240),
    lengthSetting('crank', 'Crank length', 45),
    ...triangleSettings('rod', 'Moving rods', 60, 25, 400),
  ],
  build: spatial,
};
