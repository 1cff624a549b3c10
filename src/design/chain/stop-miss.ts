/* For tests and benchmarks: what a finished linkage does, measured without the chain that it came from. */
import type { Pose } from '../../geometry/pose';
import { angleBetween } from '../../geometry/quaternion';
import { distance } from '../../geometry/vector';
import { closureError } from '../../linkage/closure';
import { placer, toolPose } from '../../linkage/place';
import { TURN } from '../../math/angle';
import { spanOf } from '../poses/task';
import type { Candidate } from '../solution';

/** The worst miss of a pose or of closure at the stops, relative to the span or in radians; infinite out of order. */
export function missAtStops(
  { linkage, stops }: Candidate,
  poses: readonly Pose[],
  meet: 'poses' | 'points',
): number {
  const inOrder =
    stops.length === poses.length && stops.every((stop, index) => stop < (stops.at(index + 1) ?? TURN));
  if (!inOrder) return Infinity;
  const [place, span] = [placer(linkage), spanOf(poses)];
  const misses = poses.map(({ position, quaternion }, index) => {
    const placement = place(stops[index]);
    const tool = toolPose(linkage, placement);
    const turn = meet === 'poses' ? angleBetween(tool.quaternion, quaternion) : 0;
    return Math.max(
      distance(tool.position, position) / span,
      turn,
      closureError(linkage, placement, stops[index], span),
    );
  });
  return Math.max(...misses);
}
