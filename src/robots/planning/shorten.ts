/* Takes the corners out of a way where that costs nothing in length and clearance together. */
import type { Vector } from '../../math/dense/matrix';
import type { Stepwise } from '../../math/stepwise';
import { poseNear } from '../paths/path';
import type { Terrain } from './terrain';

/** One corner fewer is worth this much more cost. */
const SIMPLICITY = 1.03;
/** By how much corners are nudged, in the variables' units. */
const NUDGES = [0.2, 0.1, 0.1, 0.05, 0.05, 0.02];

function costOf(terrain: Terrain, start: Vector, poses: readonly Vector[]): number {
  let [values, cost] = [start, 0];
  for (const pose of poses.slice(1)) {
    const walk = terrain.walk(values, pose);
    if (!walk) return Infinity;
    [values, cost] = [walk.end, cost + walk.cost];
  }
  return cost;
}

/** `start` has all the variables' values at the first pose. */
export function* shortened(
  terrain: Terrain,
  start: Vector,
  way: readonly Vector[],
): Stepwise<readonly Vector[]> {
  const { mode, units } = terrain.system;
  let [best, least] = [way, costOf(terrain, start, way)];
  function* adopts(poses: readonly Vector[], allowance: number): Stepwise<boolean> {
    yield;
    const cost = costOf(terrain, start, poses);
    if (!(cost < allowance * least)) return false;
    [best, least] = [poses, cost];
    return true;
  }
  for (const nudge of NUDGES) {
    for (let corner = best.length - 2; corner > 0; corner--) {
      if (yield* adopts(best.toSpliced(corner, 1), SIMPLICITY)) continue;
      for (const axis of mode.pose.keys())
        for (const step of [nudge * units[axis], -nudge * units[axis]])
          if (yield* adopts(best.with(corner, best[corner].with(axis, best[corner][axis] + step)), 1)) break;
    }
  }
  return best.map((pose) =>
    poseNear(
      mode.pose,
      pose,
      pose.map(() => 0),
    ),
  );
}
