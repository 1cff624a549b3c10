import { type ExactPolynomial, gcd } from '../../math/numbers/exact-polynomials';
import type { Ring } from '../../math/numbers/field';
import {
  type Division,
  type PolynomialOf,
  type Polynomials,
  polynomialsOver,
} from '../../math/numbers/polynomials';
import { type Rational, RATIONALS } from '../../math/numbers/rational';
import {
  type Algebra,
  dotProduct,
  dualOf,
  dualQuaternionsOver,
  primalOf,
  quaternionsOver,
} from './quaternions';

/** With quaternion or dual quaternion coefficients, each a list of 4 or 8 parts; constant term first. */
export type QuaternionPolynomial<T> = PolynomialOf<readonly T[]>;

export interface QuaternionPolynomials<T> extends Polynomials<readonly T[]> {
  readonly coefficients: Algebra<T>;
  readonly reals: Polynomials<T>;
  readonly conjugate: (a: QuaternionPolynomial<T>) => QuaternionPolynomial<T>;
  /** The scalar part of a b*, of the primal parts if there are dual ones. */
  readonly dot: (a: QuaternionPolynomial<T>, b: QuaternionPolynomial<T>) => PolynomialOf<T>;
  /** `dot` with itself, which for a quaternion or motion polynomial is a a*. */
  readonly norm: (a: QuaternionPolynomial<T>) => PolynomialOf<T>;
  /** The 4 or 8 real polynomials beside 1, i, j, k, … */
  readonly parts: (a: QuaternionPolynomial<T>) => PolynomialOf<T>[];
  /** Parts left out at the end are zero, so `fromParts([real])` is a real polynomial. */
  readonly fromParts: (parts: readonly PolynomialOf<T>[]) => QuaternionPolynomial<T>;
  readonly timesReal: (a: QuaternionPolynomial<T>, real: PolynomialOf<T>) => QuaternionPolynomial<T>;
  readonly divideByReal: (a: QuaternionPolynomial<T>, real: PolynomialOf<T>) => Division<readonly T[]>;
  /** t - h */
  readonly linear: (h: readonly T[]) => QuaternionPolynomial<T>;
}

export const quaternionPolynomialsOver = <T>(field: Ring<T>): QuaternionPolynomials<T> =>
  over(quaternionsOver(field));

export const dualQuaternionPolynomialsOver = <T>(field: Ring<T>): QuaternionPolynomials<T> =>
  over(dualQuaternionsOver(field));

function over<T>(coefficients: Algebra<T>): QuaternionPolynomials<T> {
  const { field, zero } = coefficients;
  const reals = polynomialsOver(field);
  const parts = (a: QuaternionPolynomial<T>): PolynomialOf<T>[] =>
    zero.map((_, index) => reals.trim(a.map((c) => c[index])));
  const fromParts = (given: readonly PolynomialOf<T>[]): QuaternionPolynomial<T> =>
    Array.from({ length: Math.max(0, ...given.map((part) => part.length)) }, (_, power) =>
      zero.map((nought, index) => given[index]?.[power] ?? nought),
    );
  const dot = (a: QuaternionPolynomial<T>, b: QuaternionPolynomial<T>): PolynomialOf<T> => {
    const sums = new Array<T>(a.length + b.length).fill(field.zero);
    a.map(primalOf).forEach((x, i) =>
      b.forEach((y, j) => (sums[i + j] = field.add(sums[i + j], dotProduct(field, x, y)))),
    );
    return reals.trim(sums);
  };
  return {
    ...polynomialsOver(coefficients),
    coefficients,
    reals,
    conjugate: (a) => a.map(coefficients.conjugate),
    dot,
    norm: (a) => dot(a, a),
    parts,
    fromParts,
    timesReal: (a, real) => fromParts(parts(a).map((part) => reals.multiply(part, real))),
    divideByReal: (a, real) => {
      const divisions = parts(a).map((part) => reals.divide(part, real));
      return {
        quotient: fromParts(divisions.map(({ quotient }) => quotient)),
        remainder: fromParts(divisions.map(({ remainder }) => remainder)),
      };
    },
    linear: (h) => [coefficients.negate(h), coefficients.one],
  };
}

/** P and D of P + εD. */
export function primalAndDual<T>(
  field: Ring<T>,
  a: QuaternionPolynomial<T>,
): [primal: QuaternionPolynomial<T>, dual: QuaternionPolynomial<T>] {
  const { trim } = polynomialsOver(quaternionsOver(field));
  return [trim(a.map(primalOf)), trim(a.map(dualOf))];
}

/** P + εD */
export function withDual<T>(
  field: Ring<T>,
  primal: QuaternionPolynomial<T>,
  dual: QuaternionPolynomial<T>,
): QuaternionPolynomial<T> {
  const { zero } = quaternionsOver(field);
  return (primal.length > dual.length ? primal : dual).map((_, power) => [
    ...(primal[power] ?? zero),
    ...(dual[power] ?? zero),
  ]);
}

/** The monic real polynomial of highest degree that divides a quaternion or dual quaternion polynomial. */
export function realContent(a: QuaternionPolynomial<Rational>): ExactPolynomial {
  const { trim } = polynomialsOver(RATIONALS);
  return gcd(...(a[0] ?? []).map((_, index) => trim(a.map((c) => c[index]))));
}
