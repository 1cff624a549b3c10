import { length, type Vec3 } from './vector';

/** A rotation as a unit quaternion, scalar part last as in three.js and ROS. */
export type Quaternion = readonly [x: number, y: number, z: number, w: number];

export const NO_ROTATION: Quaternion = [0, 0, 0, 1];

/** The rotation b followed by a. */
export function multiplyQuaternions(a: Quaternion, b: Quaternion): Quaternion {
  return [
    a[3] * b[0] + a[0] * b[3] + a[1] * b[2] - a[2] * b[1],
    a[3] * b[1] - a[0] * b[2] + a[1] * b[3] + a[2] * b[0],
    a[3] * b[2] + a[0] * b[1] - a[1] * b[0] + a[2] * b[3],
    a[3] * b[3] - a[0] * b[0] - a[1] * b[1] - a[2] * b[2],
  ];
}

export const invertRotation = (q: Quaternion): Quaternion => [-q[0], -q[1], -q[2], q[3]];

/** The quaternion at length 1, or undefined for zero, which is no rotation at all. */
export function normaliseQuaternion(q: Quaternion): Quaternion | undefined {
  const size = Math.hypot(...q);
  if (!(size > 0 && size < Infinity)) return undefined;
  // Leaving a unit quaternion alone lets a design be saved and opened any number of times unchanged.
  if (Math.abs(size - 1) <= 4 * Number.EPSILON) return q;
  return [q[0] / size, q[1] / size, q[2] / size, q[3] / size];
}

/** Of q and -q, which are the same rotation, the one nearer to `reference`. */
export function alignSign(q: Quaternion, reference: Quaternion): Quaternion {
  const overlap = q[0] * reference[0] + q[1] * reference[1] + q[2] * reference[2] + q[3] * reference[3];
  return overlap < 0 ? [-q[0], -q[1], -q[2], -q[3]] : q;
}

/** The right-handed turn about a unit direction. */
export function rotationAbout(direction: Vec3, angle: number): Quaternion {
  const sine = Math.sin(angle / 2);
  return [direction[0] * sine, direction[1] * sine, direction[2] * sine, Math.cos(angle / 2)];
}

export function rotate(q: Quaternion, v: Vec3): Vec3 {
  const x = 2 * (q[1] * v[2] - q[2] * v[1]);
  const y = 2 * (q[2] * v[0] - q[0] * v[2]);
  const z = 2 * (q[0] * v[1] - q[1] * v[0]);
  return [
    v[0] + q[3] * x + q[1] * z - q[2] * y,
    v[1] + q[3] * y + q[2] * x - q[0] * z,
    v[2] + q[3] * z + q[0] * y - q[1] * x,
  ];
}

/** The angle of the shortest turn from one orientation to the other, in [0, π]. */
export function angleBetween(a: Quaternion, b: Quaternion): number {
  const [x, y, z, w] = multiplyQuaternions(invertRotation(a), b);
  return 2 * Math.atan2(length([x, y, z]), Math.abs(w));
}
