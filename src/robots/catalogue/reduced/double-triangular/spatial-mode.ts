/* The equations of the spatial double-triangular robot. */
import { type Line } from '../../../../geometry/line';
import { dot, type Vec3 } from '../../../../geometry/vector';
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
import type { OperationMode, Sign } from '../../../model/robot';
import { lengthVariable } from '../../../model/variables';
import { between } from '../schoenflies/parts';
import { ATTITUDE, canonical, POSED_QUATERNION } from './attitude';

/** Its point is its middle, and nearest to z. A crank's angle runs from `outward` to `upward`. */
export interface Side extends Line {
  readonly outward: Vec3;
  readonly upward: Vec3;
  readonly half: number;
}

export interface Layout {
  readonly rails: readonly Side[];
  readonly rods: readonly Side[];
  readonly crank: number;
}

const POSITION: TermVector = ['x', 'y', 'z'];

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

export function modeOf({ rails, rods, crank }: Layout): OperationMode {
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
