import type { Pose } from '../../geometry/pose';
import { invertRotation, multiplyQuaternions, type Quaternion } from '../../geometry/quaternion';
import { subtract, type Vec3 } from '../../geometry/vector';

/** Where a chain's tool should be. The targets lie about the origin, and are of about unit size. */
export interface Goal {
  /** Poses of the moved object's principal frame, whose origin is its barycentre. */
  readonly targets: readonly Pose[];
  /**
   * For each axis of that frame, how far a small turn about it moves the object, per radian. All zero when only
   * the targets' positions count.
   */
  readonly leverage: Vec3;
  /** How much each target's miss counts; 1 by default. */
  readonly weights?: readonly number[];
}

/** The turn from a target to a pose, in the target's frame. */
export const turnFrom = (target: Pose, pose: Pose): Quaternion =>
  multiplyQuaternions(invertRotation(target.quaternion), pose.quaternion);

/**
 * Six numbers whose length is the distance of two poses in the object metric of Li, Nawratil, Rist and Hensel
 * (2020), section 4.1: the root mean square distance that the six vertices of the inertia ellipsoid lie apart.
 */
export function missOf(target: Pose, pose: Pose, leverage: Vec3): number[] {
  const turn = turnFrom(target, pose);
  return [...subtract(pose.position, target.position), ...leverage.map((arm, part) => 2 * arm * turn[part])];
}

export const isPointGoal = ({ leverage }: Goal): boolean => leverage.every((arm) => arm === 0);
