import type { Field, Ring } from './field';

/** Constant term first, with no zero in the lead: the zero polynomial is empty. */
export type PolynomialOf<T> = readonly T[];

export interface Division<T> {
  readonly quotient: PolynomialOf<T>;
  readonly remainder: PolynomialOf<T>;
}

/** Polynomials in a variable that commutes with the coefficients. */
export interface Polynomials<T> extends Ring<PolynomialOf<T>> {
  /** Drops zeros from the lead. */
  readonly trim: (coefficients: readonly T[]) => PolynomialOf<T>;
  /** factor · a */
  readonly scale: (a: PolynomialOf<T>, factor: T) => PolynomialOf<T>;
  /** Divided on the left by its leading coefficient. Zero stays zero. */
  readonly monic: (a: PolynomialOf<T>) => PolynomialOf<T>;
  /** With the powers of `at` on the right of the coefficients. */
  readonly evaluate: (a: PolynomialOf<T>, at: T) => T;
  /** a(at + t), where `at` commutes with the coefficients. */
  readonly taylor: (a: PolynomialOf<T>, at: T) => PolynomialOf<T>;
  /** a = quotient · divisor + remainder. Throws a RangeError unless the divisor's lead has an inverse. */
  readonly divide: (a: PolynomialOf<T>, divisor: PolynomialOf<T>) => Division<T>;
  /** a = divisor · quotient + remainder */
  readonly divideOnLeft: (a: PolynomialOf<T>, divisor: PolynomialOf<T>) => Division<T>;
}

/** -1 for the zero polynomial. */
export const degreeOf = (a: readonly unknown[]): number => a.length - 1;

export function polynomialsOver<T>(ring: Ring<T>): Polynomials<T> {
  const { zero } = ring;
  const trim = (a: readonly T[]): PolynomialOf<T> => a.slice(0, a.findLastIndex((c) => !ring.isZero(c)) + 1);
  const termwise =
    (combine: (a: T, b: T) => T) =>
    (a: PolynomialOf<T>, b: PolynomialOf<T>): PolynomialOf<T> =>
      trim((a.length > b.length ? a : b).map((_, power) => combine(a[power] ?? zero, b[power] ?? zero)));
  const scale = (a: PolynomialOf<T>, factor: T): PolynomialOf<T> =>
    trim(a.map((c) => ring.multiply(factor, c)));

  const leadInverse = (a: PolynomialOf<T>): T => {
    const inverse = ring.invert(a.at(-1) ?? zero);
    if (inverse === undefined) throw new RangeError('The leading coefficient has no inverse.');
    return inverse;
  };
  const longDivision =
    (multiply: (term: T, ofDivisor: T) => T) =>
    (a: PolynomialOf<T>, divisor: PolynomialOf<T>): Division<T> => {
      const [reciprocal, degree] = [leadInverse(divisor), degreeOf(divisor)];
      // The quotient's terms take the places of the terms that they cancel.
      const terms = [...a];
      for (let top = degreeOf(a); top >= degree; top--) {
        terms[top] = multiply(terms[top], reciprocal);
        for (let k = 0; k < degree; k++) {
          terms[top - degree + k] = ring.subtract(terms[top - degree + k], multiply(terms[top], divisor[k]));
        }
      }
      return { quotient: trim(terms.slice(degree)), remainder: trim(terms.slice(0, degree)) };
    };

  return {
    zero: [],
    one: [ring.one],
    add: termwise(ring.add),
    subtract: termwise(ring.subtract),
    multiply: (a, b) => {
      const product = new Array<T>(a.length + b.length).fill(zero);
      a.forEach((x, i) =>
        b.forEach((y, j) => (product[i + j] = ring.add(product[i + j], ring.multiply(x, y)))),
      );
      return trim(product);
    },
    negate: (a) => a.map(ring.negate),
    invert: (a) => {
      const inverse = a.length === 1 ? ring.invert(a[0]) : undefined;
      return inverse === undefined ? undefined : [inverse];
    },
    isZero: (a) => a.length === 0,
    trim,
    scale,
    monic: (a) => (a.length === 0 ? a : [...scale(a, leadInverse(a)).slice(0, -1), ring.one]),
    evaluate: (a, at) => a.reduceRight((value, c) => ring.add(ring.multiply(value, at), c), zero),
    taylor: (a, at) => {
      const terms = [...a];
      for (let done = 0; done < terms.length; done++) {
        for (let k = terms.length - 2; k >= done; k--)
          terms[k] = ring.add(terms[k], ring.multiply(terms[k + 1], at));
      }
      return terms;
    },
    divide: longDivision(ring.multiply),
    divideOnLeft: longDivision((term, ofDivisor) => ring.multiply(ofDivisor, term)),
  };
}

export function derivative<T>(field: Field<T>, a: PolynomialOf<T>): PolynomialOf<T> {
  return a.slice(1).map((c, power) => field.multiply(field.fromNumber(power + 1), c));
}
