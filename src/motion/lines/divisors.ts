/* Euclid's algorithm on real and quaternion polynomials, exactly or to a tolerance. */
import { gcd as exactGcd } from '../../math/numbers/exact-polynomials';
import type { Field } from '../../math/numbers/field';
import { degreeOf, derivative, type PolynomialOf, type Polynomials } from '../../math/numbers/polynomials';
import { type Rational, RATIONALS } from '../../math/numbers/rational';
import { type Wide, wideField, wideToRational } from '../../math/numbers/wide';
import {
  type QuaternionPolynomial,
  type QuaternionPolynomials,
  quaternionPolynomialsOver,
} from '../algebra/quaternion-polynomials';

/** Numbers, with the rule that says when a polynomial in them vanishes. */
export interface Arithmetic<T> {
  readonly field: Field<T>;
  readonly quaternions: QuaternionPolynomials<T>;
  /** Relative to the largest coefficient in play. Zero for exact numbers. */
  readonly tolerance: number;
  readonly toRational: (a: T) => Rational;
  /** Monic. Polynomials that are zero are passed over. */
  readonly gcd: (...polynomials: readonly PolynomialOf<T>[]) => PolynomialOf<T>;
}

export const EXACT: Arithmetic<Rational> = {
  field: RATIONALS,
  quaternions: quaternionPolynomialsOver(RATIONALS),
  tolerance: 0,
  toRational: (a) => a,
  gcd: exactGcd,
};

/** So many that what Euclid's algorithm loses stays far below any tolerance. */
export const WIDE = wideField(320);

export function toleranceOf(tolerance: number): Arithmetic<Wide> {
  const quaternions = quaternionPolynomialsOver(WIDE);
  const arithmetic: Arithmetic<Wide> = {
    field: WIDE,
    quaternions,
    tolerance,
    toRational: wideToRational,
    gcd: (...polynomials) =>
      polynomials.reduce((a, b) => euclid(arithmetic, quaternions.reals, (c) => [c], a, b), []),
  };
  return arithmetic;
}

export const sizeOf = <T>(field: Field<T>, numbers: readonly T[]): number =>
  Math.max(0, ...numbers.map((number) => Math.abs(field.toNumber(number))));

/** Whether these numbers are zero, or as good as zero beside the others. */
export function vanishes<T>(
  { field, tolerance }: Arithmetic<T>,
  numbers: readonly T[],
  beside: readonly T[],
): boolean {
  return tolerance === 0
    ? numbers.every(field.isZero)
    : sizeOf(field, numbers) <= tolerance * sizeOf(field, beside);
}

/** Without the leading coefficients that vanish beside the other numbers. */
function trimmed<T, Coefficient>(
  arithmetic: Arithmetic<T>,
  partsOf: (coefficient: Coefficient) => readonly T[],
  a: PolynomialOf<Coefficient>,
  beside: PolynomialOf<Coefficient>,
): PolynomialOf<Coefficient> {
  const others = beside.flatMap(partsOf);
  return a.slice(0, a.findLastIndex((c) => !vanishes(arithmetic, partsOf(c), others)) + 1);
}

export const trimBeside = <T>(
  arithmetic: Arithmetic<T>,
  a: PolynomialOf<T>,
  beside: readonly T[],
): PolynomialOf<T> => trimmed(arithmetic, (c) => [c], a, beside);

function euclid<T, Coefficient>(
  arithmetic: Arithmetic<T>,
  { divide, monic }: Polynomials<Coefficient>,
  partsOf: (coefficient: Coefficient) => readonly T[],
  first: PolynomialOf<Coefficient>,
  second: PolynomialOf<Coefficient>,
): PolynomialOf<Coefficient> {
  let [a, b] = [monic(first), monic(second)];
  while (b.length > 0) [a, b] = [b, monic(trimmed(arithmetic, partsOf, divide(a, b).remainder, a))];
  return a;
}

/** The monic polynomial of highest degree that is a right factor of both. */
export function commonRightFactor<T>(
  arithmetic: Arithmetic<T>,
  a: QuaternionPolynomial<T>,
  b: QuaternionPolynomial<T>,
): QuaternionPolynomial<T> {
  return euclid(arithmetic, arithmetic.quaternions, (c) => c, a, b);
}

/** The monic real polynomial of highest degree that divides all these, of which some may be mere noise. */
export function contentOf<T>(arithmetic: Arithmetic<T>, parts: readonly PolynomialOf<T>[]): PolynomialOf<T> {
  return arithmetic.gcd(...parts.map((part) => trimBeside(arithmetic, part, parts.flat())));
}

/**
 * The real x of lowest degree with x · factor = product modulo a real polynomial, given that there is one and
 * that the factor's parts have no common zero with the modulus. Euclid's algorithm runs on one part after another,
 * carrying the congruence along, so no part is singled out that might vanish.
 */
export function realMultiplier<T>(
  arithmetic: Arithmetic<T>,
  factor: QuaternionPolynomial<T>,
  product: QuaternionPolynomial<T>,
  modulus: PolynomialOf<T>,
): PolynomialOf<T> {
  const { field, quaternions } = arithmetic;
  const { divide, multiply, scale, subtract } = quaternions.reals;
  const products = quaternions.parts(product);
  let known: { times: PolynomialOf<T>; gives: PolynomialOf<T> } = { times: modulus, gives: [] };
  for (const [index, part] of quaternions.parts(factor).entries()) {
    let next = { times: trimBeside(arithmetic, part, factor.flat()), gives: products[index] };
    while (next.times.length > 0 && degreeOf(known.times) > 0) {
      const lead = field.divide(field.one, next.times[degreeOf(next.times)]);
      const monic = {
        times: scale(next.times, lead),
        gives: divide(scale(next.gives, lead), modulus).remainder,
      };
      const { quotient, remainder } = divide(known.times, monic.times);
      next = {
        times: trimBeside(arithmetic, remainder, known.times),
        gives: subtract(known.gives, multiply(quotient, monic.gives)),
      };
      known = monic;
    }
  }
  return known.gives;
}

/** The monic square root of a monic polynomial, if it has one. */
export function squareRoot<T>(
  arithmetic: Arithmetic<T>,
  square: PolynomialOf<T>,
): PolynomialOf<T> | undefined {
  const { field, quaternions } = arithmetic;
  const degree = degreeOf(square) / 2;
  if (!Number.isInteger(degree)) return undefined;
  const root = new Array<T>(degree + 1).fill(field.one);
  for (let power = degree - 1; power >= 0; power--) {
    let rest = square[degree + power];
    for (let k = power + 1; k < degree; k++)
      rest = field.subtract(rest, field.multiply(root[k], root[degree + power - k]));
    root[power] = field.divide(rest, field.fromNumber(2));
  }
  const { multiply, subtract } = quaternions.reals;
  return vanishes(arithmetic, subtract(multiply(root, root), square), square) ? root : undefined;
}

/** Entry k of the result has the zeros of multiplicity k + 1 of a monic polynomial, each once. */
export function byMultiplicity<T>(arithmetic: Arithmetic<T>, a: PolynomialOf<T>): PolynomialOf<T>[] {
  const { divide, one } = arithmetic.quaternions.reals;
  const atLeast: PolynomialOf<T>[] = [];
  for (let rest = a; degreeOf(rest) > 0;) {
    const repeated = arithmetic.gcd(rest, derivative(arithmetic.field, rest));
    atLeast.push(divide(rest, repeated).quotient);
    rest = repeated;
  }
  return atLeast.map((zeros, k) => divide(zeros, atLeast[k + 1] ?? one).quotient);
}
