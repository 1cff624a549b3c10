/* Vectors, rotations and poses whose coordinates are terms. Plain vectors and quaternions are among them. */
import { cos, minus, negate, product, sin, square, sum, type Term } from './term';

export type TermVector = readonly [x: Term, y: Term, z: Term];
export type TermQuaternion = readonly [x: Term, y: Term, z: Term, w: Term];

export interface TermPose {
  readonly position: TermVector;
  /** Of unit length. */
  readonly quaternion: TermQuaternion;
}

const each = (coordinate: (axis: number) => Term): TermVector => [
  coordinate(0),
  coordinate(1),
  coordinate(2),
];

export const vectorSum = (...vectors: readonly TermVector[]): TermVector =>
  each((axis) => sum(...vectors.map((vector) => vector[axis])));

export const difference = (a: TermVector, b: TermVector): TermVector =>
  each((axis) => minus(a[axis], b[axis]));

export const multiple = (vector: TermVector, factor: Term): TermVector =>
  each((axis) => product(vector[axis], factor));

export const dotProduct = (a: TermVector, b: TermVector): Term =>
  sum(...each((axis) => product(a[axis], b[axis])));

export const squaredLength = (vector: TermVector): Term => sum(...vector.map(square));

export const crossProduct = (a: TermVector, b: TermVector): TermVector =>
  each((axis) => {
    const [next, last] = [(axis + 1) % 3, (axis + 2) % 3];
    return minus(product(a[next], b[last]), product(a[last], b[next]));
  });

/** The unit vector at an angle from x, in the xy plane. */
export const heading = (angle: Term): TermVector => [cos(angle), sin(angle), 0];

export const turnedAboutZ = ([x, y, z]: TermVector, angle: Term): TermVector => [
  minus(product(x, cos(angle)), product(y, sin(angle))),
  sum(product(x, sin(angle)), product(y, cos(angle))),
  z,
];

export function turnAboutAxis(axis: TermVector, angle: Term): TermQuaternion {
  const half = product(0.5, angle);
  return [...multiple(axis, sin(half)), cos(half)];
}

export function quaternionProduct([x, y, z, w]: TermQuaternion, second: TermQuaternion): TermQuaternion {
  const [a, b, scalar]: [TermVector, TermVector, Term] = [[x, y, z], each((axis) => second[axis]), second[3]];
  const vector = vectorSum(multiple(b, w), multiple(a, scalar), crossProduct(a, b));
  return [...vector, minus(product(w, scalar), dotProduct(a, b))];
}

export const conjugateOf = ([x, y, z, w]: TermQuaternion): TermQuaternion => [
  negate(x),
  negate(y),
  negate(z),
  w,
];

/** By a unit quaternion. */
export function rotated([x, y, z, w]: TermQuaternion, vector: TermVector): TermVector {
  const twice = multiple(crossProduct([x, y, z], vector), 2);
  return vectorSum(vector, multiple(twice, w), crossProduct([x, y, z], twice));
}

export const moved = ({ position, quaternion }: TermPose, point: TermVector): TermVector =>
  vectorSum(position, rotated(quaternion, point));
