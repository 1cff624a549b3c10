/* Quaternions and dual quaternions over any field, in the convention of geometry/dual-quaternion.ts. */
import type { DualQuaternion } from '../../geometry/dual-quaternion';
import type { Field, Ring } from '../../math/numbers/field';

/** The 1, i, j, k parts. */
export type QuaternionOf<T> = readonly T[];

/** The 1, i, j, k parts of the primal part, then those of the dual part. */
export type DualQuaternionOf<T> = readonly T[];

/** A ring whose elements are lists of real parts. */
export interface Algebra<T> extends Ring<readonly T[]> {
  readonly field: Ring<T>;
  readonly fromReal: (real: T) => readonly T[];
  readonly scale: (a: readonly T[], factor: T) => readonly T[];
  readonly conjugate: (a: readonly T[]) => readonly T[];
}

export const primalOf = <T>(a: DualQuaternionOf<T>): QuaternionOf<T> => a.slice(0, 4);
export const dualOf = <T>(a: DualQuaternionOf<T>): QuaternionOf<T> => a.slice(4);

export function roundedDualQuaternion<T>(field: Field<T>, a: DualQuaternionOf<T>): DualQuaternion {
  const [w, x, y, z, dw, dx, dy, dz] = a.map(field.toNumber);
  return [w, x, y, z, dw, dx, dy, dz];
}

/** The scalar part of a b*. */
export function dotProduct<T>({ zero, add, multiply }: Ring<T>, a: QuaternionOf<T>, b: QuaternionOf<T>): T {
  return a.reduce((sum, part, index) => add(sum, multiply(part, b[index])), zero);
}

function partwise<T>(field: Ring<T>, parts: number): Omit<Algebra<T>, 'multiply' | 'invert'> {
  const zero = new Array<T>(parts).fill(field.zero);
  return {
    field,
    zero,
    one: zero.with(0, field.one),
    fromReal: (real) => zero.with(0, real),
    add: (a, b) => a.map((part, index) => field.add(part, b[index])),
    subtract: (a, b) => a.map((part, index) => field.subtract(part, b[index])),
    negate: (a) => a.map(field.negate),
    scale: (a, factor) => a.map((part) => field.multiply(part, factor)),
    conjugate: (a) => a.map((part, index) => (index % 4 === 0 ? part : field.negate(part))),
    isZero: (a) => a.every(field.isZero),
  };
}

export function quaternionsOver<T>(field: Ring<T>): Algebra<T> {
  const { add, subtract, multiply: times } = field;
  const linear = partwise(field, 4);
  return {
    ...linear,
    multiply: ([a, b, c, d], [w, x, y, z]) => [
      subtract(subtract(times(a, w), times(b, x)), add(times(c, y), times(d, z))),
      add(add(times(a, x), times(b, w)), subtract(times(c, z), times(d, y))),
      add(add(times(a, y), times(c, w)), subtract(times(d, x), times(b, z))),
      add(add(times(a, z), times(d, w)), subtract(times(b, y), times(c, x))),
    ],
    invert: (a) => {
      const reciprocal = field.invert(dotProduct(field, a, a));
      return reciprocal === undefined ? undefined : linear.scale(linear.conjugate(a), reciprocal);
    },
  };
}

export function dualQuaternionsOver<T>(field: Ring<T>): Algebra<T> {
  const { add, multiply, negate, invert } = quaternionsOver(field);
  return {
    ...partwise(field, 8),
    multiply: (a, b) => {
      const [p, q] = [primalOf(a), primalOf(b)];
      return [...multiply(p, q), ...add(multiply(p, dualOf(b)), multiply(dualOf(a), q))];
    },
    invert: (a) => {
      const primal = invert(primalOf(a));
      return primal && [...primal, ...negate(multiply(multiply(primal, dualOf(a)), primal))];
    },
  };
}
