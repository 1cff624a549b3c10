/* What the proof gives away because numbers are rounded and loops close only nearly. */
import { centroid, distance, length, type Vec3 } from '../../geometry/vector';
import { jointSlack } from '../../linkage/closure';
import { topSpeed } from '../../linkage/drive/joint-motion';
import type { Linkage } from '../../linkage/linkage';
import { cycleAngles, placer, spanningTree } from '../../linkage/place';
import { type Bodies, isFloor } from '../bodies';

/** The relative error of one turn of a point about an axis: a generous count of its roundings. */
const TURN_ROUNDING = 32 * Number.EPSILON;
/** The closure error is a smooth function of the joint angles, so a few samples of each joint's turn size it. */
const CLOSURE_SAMPLES = 8;
/** Covers the closure error between its samples, and its leverage on links that have moved far from home. */
const CLOSURE_SAFETY = 10;

export interface Allowance {
  /** No hinge or body is further from their centroid, at home. */
  readonly reach: number;
  /** How far rounding alone can misplace a point. */
  readonly rounding: number;
  /** How far a computed gap can be from the linkage's own. */
  readonly total: number;
}

export function allowanceFor(linkage: Linkage, { bars, pins, solids = [] }: Bodies): Allowance {
  const points = [
    ...linkage.joints.map(({ axis }) => axis.point),
    ...[...bars, ...pins].flatMap(({ from, to }) => [from, to]),
    // A floor is met only by its height, so its size adds no error.
    ...solids.flatMap((solid) => (isFloor(solid) ? [] : solid.points)),
  ];
  const centre = centroid(points);
  const reach = points.reduce((most, point) => Math.max(most, distance(point, centre)), 0);
  // A joint's angle is rounded the more, the faster it turns.
  const rounding = linkage.joints.reduce(
    (sum, joint) => sum + TURN_ROUNDING * (length(centre) + 2 * reach * Math.max(1, topSpeed(joint))),
    0,
  );
  // Once for the arithmetic, and twice for each of two pins that may be this far off their axes.
  return { reach, rounding, total: 5 * rounding + CLOSURE_SAFETY * loopSlack(linkage, centre, reach) };
}

/** How far a point within `reach` of the centre can land from itself on going round all loops, at sampled angles. */
function loopSlack(linkage: Linkage, centre: Vec3, reach: number): number {
  const inTree = new Set(spanningTree(linkage).map(({ joint }) => joint));
  const closing = linkage.joints.filter((_, joint) => !inTree.has(joint));
  const place = placer(linkage);
  let worst = 0;
  for (const driveAngle of cycleAngles(linkage, CLOSURE_SAMPLES)) {
    const placement = place(driveAngle);
    let error = 0;
    for (const joint of closing) {
      const { gap, twist } = jointSlack(joint, placement, driveAngle, centre);
      error += gap + reach * twist;
    }
    worst = Math.max(worst, error);
  }
  return worst;
}
