import type { Pose } from './pose';

/**
 * p + εq as the 1, i, j, k parts of p, then those of q. It moves the point x to (p x p* + p q* - q p*) / (p p*),
 * so a rotation p followed by a translation v is p - ½ ε v p. Hegedüs, Schicho and Schröcker (2013) and most
 * graphics code give ε the other sign, which mirrors the linkage.
 */
export type DualQuaternion = readonly [number, number, number, number, number, number, number, number];

export const ZERO: DualQuaternion = [0, 0, 0, 0, 0, 0, 0, 0];
export const ONE: DualQuaternion = [1, 0, 0, 0, 0, 0, 0, 0];

/** `a + factor · b` */
export function addScaled(a: DualQuaternion, b: DualQuaternion, factor: number): DualQuaternion {
  return [
    a[0] + factor * b[0],
    a[1] + factor * b[1],
    a[2] + factor * b[2],
    a[3] + factor * b[3],
    a[4] + factor * b[4],
    a[5] + factor * b[5],
    a[6] + factor * b[6],
    a[7] + factor * b[7],
  ];
}

export const plus = (a: DualQuaternion, b: DualQuaternion): DualQuaternion => addScaled(a, b, 1);
export const minus = (a: DualQuaternion, b: DualQuaternion): DualQuaternion => addScaled(a, b, -1);
export const scaled = (a: DualQuaternion, factor: number): DualQuaternion => addScaled(ZERO, a, factor);

// prettier-ignore
export function times(a: DualQuaternion, b: DualQuaternion): DualQuaternion {
  return [
    a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3],
    a[0] * b[1] + a[1] * b[0] + a[2] * b[3] - a[3] * b[2],
    a[0] * b[2] - a[1] * b[3] + a[2] * b[0] + a[3] * b[1],
    a[0] * b[3] + a[1] * b[2] - a[2] * b[1] + a[3] * b[0],
    a[0] * b[4] - a[1] * b[5] - a[2] * b[6] - a[3] * b[7] + a[4] * b[0] - a[5] * b[1] - a[6] * b[2] - a[7] * b[3],
    a[0] * b[5] + a[1] * b[4] + a[2] * b[7] - a[3] * b[6] + a[4] * b[1] + a[5] * b[0] + a[6] * b[3] - a[7] * b[2],
    a[0] * b[6] - a[1] * b[7] + a[2] * b[4] + a[3] * b[5] + a[4] * b[2] - a[5] * b[3] + a[6] * b[0] + a[7] * b[1],
    a[0] * b[7] + a[1] * b[6] - a[2] * b[5] + a[3] * b[4] + a[4] * b[3] + a[5] * b[2] - a[6] * b[1] + a[7] * b[0],
  ];
}

export function conjugate(a: DualQuaternion): DualQuaternion {
  return [a[0], -a[1], -a[2], -a[3], a[4], -a[5], -a[6], -a[7]];
}

export function primalDot(a: DualQuaternion, b: DualQuaternion): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
}

/**
 * The bilinear form of the Study quadric. It vanishes between a displacement and itself, and between two that
 * differ by a pure rotation or a pure translation.
 */
// prettier-ignore
export function studyForm(a: DualQuaternion, b: DualQuaternion): number {
  return (
    a[0] * b[4] + a[1] * b[5] + a[2] * b[6] + a[3] * b[7] +
    a[4] * b[0] + a[5] * b[1] + a[6] * b[2] + a[7] * b[3]
  );
}

/** Undefined when the primal part is zero. */
export function inverse(a: DualQuaternion): DualQuaternion | undefined {
  const norm = primalDot(a, a);
  if (!(norm > 0 && 1 / norm < Infinity)) return undefined;
  return times(conjugate(a), [1 / norm, 0, 0, 0, -studyForm(a, a) / norm / norm, 0, 0, 0]);
}

export function fromPose({ position, quaternion: [x, y, z, w] }: Pose): DualQuaternion {
  return times(
    [1, 0, 0, 0, 0, -position[0] / 2, -position[1] / 2, -position[2] / 2],
    [w, x, y, z, 0, 0, 0, 0],
  );
}

/** The displacement of any real multiple of a unit dual quaternion; undefined when the primal part is zero. */
export function toPose(a: DualQuaternion): Pose | undefined {
  const norm = primalDot(a, a);
  if (!(norm > 0)) return undefined;
  const shift = scaled(times(a, [a[0], -a[1], -a[2], -a[3], 0, 0, 0, 0]), -2 / norm);
  const [w, x, y, z] = scaled(a, 1 / Math.sqrt(norm));
  return { position: [shift[5], shift[6], shift[7]], quaternion: [x, y, z, w] };
}

export function dualQuaternionOf(part: (index: number) => number): DualQuaternion {
  return [part(0), part(1), part(2), part(3), part(4), part(5), part(6), part(7)];
}
