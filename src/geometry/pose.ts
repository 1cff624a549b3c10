import type { Line } from './line';
import {
  angleBetween,
  invertRotation,
  multiplyQuaternions,
  NO_ROTATION,
  type Quaternion,
  rotate,
  rotationAbout,
} from './quaternion';
import { add, distance, ORIGIN, scale, subtract, type Vec3 } from './vector';

/** Where a frame is, or equally a rigid displacement: turn by `quaternion`, then shift by `position`. */
export interface Pose {
  readonly position: Vec3;
  readonly quaternion: Quaternion;
}

export const IDENTITY_POSE: Pose = { position: ORIGIN, quaternion: NO_ROTATION };

export const movePoint = (pose: Pose, point: Vec3): Vec3 =>
  add(rotate(pose.quaternion, point), pose.position);

export function moveLine(pose: Pose, line: Line): Line {
  return { point: movePoint(pose, line.point), direction: rotate(pose.quaternion, line.direction) };
}

/** The displacement `inner` followed by `outer`. */
export function composePoses(outer: Pose, inner: Pose): Pose {
  return {
    position: movePoint(outer, inner.position),
    quaternion: multiplyQuaternions(outer.quaternion, inner.quaternion),
  };
}

export function invertPose(pose: Pose): Pose {
  const quaternion = invertRotation(pose.quaternion);
  return { position: scale(rotate(quaternion, pose.position), -1), quaternion };
}

/** The right-handed turn about a line. */
export function turnAbout(axis: Line, angle: number): Pose {
  const quaternion = rotationAbout(axis.direction, angle);
  return { position: subtract(axis.point, rotate(quaternion, axis.point)), quaternion };
}

/**
 * The root mean square distance that the points of a carried object travel between two poses: the object metric
 * of Li, Nawratil, Rist and Hensel (2020), for six points at `objectRadius` along the frame's axes.
 */
export function poseDistance(a: Pose, b: Pose, objectRadius: number): number {
  const chord = 2 * objectRadius * Math.sin(angleBetween(a.quaternion, b.quaternion) / 2);
  return Math.sqrt(distance(a.position, b.position) ** 2 + (2 / 3) * chord ** 2);
}
