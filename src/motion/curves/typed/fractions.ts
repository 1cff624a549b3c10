import { EXACT_POLYNOMIALS, type ExactPolynomial, gcd } from '../../../math/numbers/exact-polynomials';
import type { Field, Ring } from '../../../math/numbers/field';
import { polynomialsOver } from '../../../math/numbers/polynomials';
import type { Rational } from '../../../math/numbers/rational';

/** In lowest terms, with a monic denominator. */
export type Fraction = readonly [numerator: ExactPolynomial, denominator: ExactPolynomial];

/** A curve as x₀, x₁, x₂, x₃: a denominator and three numerators, without a common factor. */
export type Homogeneous = readonly ExactPolynomial[];

const { divide, multiply, negate, one, scale } = EXACT_POLYNOMIALS;
export const quotientOf = (a: ExactPolynomial, divisor: ExactPolynomial): ExactPolynomial =>
  divide(a, divisor).quotient;

function lowestTerms(numerator: ExactPolynomial, denominator: ExactPolynomial): Fraction {
  const common = scale(
    denominator.length === 1 ? one : gcd(numerator, denominator),
    denominator[denominator.length - 1],
  );
  return [quotientOf(numerator, common), quotientOf(denominator, common)];
}

/** Rational functions. Their numerators are added in `field`, which may forgive rounding. */
export function fractionsOver(field: Field<Rational>): Ring<Fraction> {
  const add = ([a, b]: Fraction, [c, d]: Fraction): Fraction => {
    const common = gcd(b, d);
    const [restOfB, restOfD] = [quotientOf(b, common), quotientOf(d, common)];
    const sum = polynomialsOver(field).add(multiply(a, restOfD), multiply(c, restOfB));
    return lowestTerms(sum, multiply(b, restOfD));
  };
  return {
    zero: [[], one],
    one: [one, one],
    add,
    subtract: (first, [c, d]) => add(first, [negate(c), d]),
    multiply: ([a, b], [c, d]) => lowestTerms(multiply(a, c), multiply(b, d)),
    negate: ([a, b]) => [negate(a), b],
    invert: ([a, b]) => (a.length === 0 ? undefined : lowestTerms(b, a)),
    isZero: ([a]) => a.length === 0,
  };
}

export function overOneDenominator(coordinates: readonly Fraction[]): Homogeneous {
  const common = coordinates.reduce((sofar, [, b]) => multiply(sofar, quotientOf(b, gcd(sofar, b))), one);
  return [common, ...coordinates.map(([a, b]) => multiply(a, quotientOf(common, b)))];
}

export const degreeOfCurve = (curve: Homogeneous): number =>
  Math.max(...curve.map((part) => part.length)) - 1;
