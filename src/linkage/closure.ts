import { composePoses, movePoint, turnAbout } from '../geometry/pose';
import { angleBetween } from '../geometry/quaternion';
import { distance } from '../geometry/vector';
import { jointAngle } from './gearing';
import type { Linkage } from './linkage';
import type { Placement } from './place';

/**
 * How badly the joints fail to hold in a placement: the worst gap at a hinge over `size`, or the worst twist in
 * radians. It is zero but for rounding when the linkage really moves as its gearings say.
 */
export function closureError(
  linkage: Linkage,
  placement: Placement,
  driveAngle: number,
  size: number,
): number {
  const errors = linkage.joints.map(({ links: [first, second], axis, gearing }) => {
    const expected = composePoses(placement[first], turnAbout(axis, jointAngle(gearing, driveAngle)));
    const gap = distance(movePoint(expected, axis.point), movePoint(placement[second], axis.point));
    return Math.max(gap / size, angleBetween(expected.quaternion, placement[second].quaternion));
  });
  return Math.max(...errors);
}
