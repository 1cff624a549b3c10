/* The motion of least degree with a given trajectory: Li, Schicho and Schröcker (2018), Algorithm 3. */
import { productOf } from '../../../math/numbers/field';
import type { PolynomialOf } from '../../../math/numbers/polynomials';
import type { Wide } from '../../../math/numbers/wide';
import { type QuaternionPolynomial, quaternionPolynomialsOver } from '../../algebra/quaternion-polynomials';
import { dotProduct, type QuaternionOf } from '../../algebra/quaternions';
import { type Pole, type PoleCurve, quadraticOf, WIDE } from './pole-curve';

export const QUATERNIONS = quaternionPolynomialsOver(WIDE);

/**
 * The motion w · turning + ε · dual, where w is the product of the quadratics of the poles that are not circular.
 * It carries the origin along the curve less its home. Its degree is the curve's less the circularity.
 */
export interface MinimalMotion {
  /** Monic. Its norm is the product of the circular poles' quadratics. */
  readonly turning: QuaternionPolynomial<Wide>;
  readonly dual: QuaternionPolynomial<Wide>;
}

/** x₁i + x₂j + x₃k */
export const vectorPolynomial = (numerators: readonly PolynomialOf<Wide>[]): QuaternionPolynomial<Wide> =>
  QUATERNIONS.fromParts([[], ...numerators]);

/** The zero of the pole's quadratic whose vector part points this way, which is not the zero vector. */
export function zeroAlong({ root: [re, im] }: Pole, direction: readonly Wide[]): QuaternionOf<Wide> {
  const factor = WIDE.divide(im, WIDE.sqrt(dotProduct(WIDE, direction, direction)));
  return [re, ...direction.map((part) => WIDE.multiply(part, factor))];
}

/** The vector part of the left zero of the polynomial's remainder by the pole's quadratic, up to a positive factor. */
export function leftZeroDirection(polynomial: QuaternionPolynomial<Wide>, pole: Pole): readonly Wide[] {
  const { zero, multiply, negate, conjugate } = QUATERNIONS.coefficients;
  const [constant = zero, linear = zero] = QUATERNIONS.divideByReal(polynomial, quadraticOf(pole)).remainder;
  return negate(multiply(constant, conjugate(linear))).slice(1);
}

interface LeftSplit {
  readonly factor: QuaternionPolynomial<Wide>;
  readonly rest: QuaternionPolynomial<Wide>;
  readonly remainder: QuaternionPolynomial<Wide>;
}

/** polynomial = factor · rest + remainder. The factor has the pole's norm; at a circular pole nothing remains. */
export function splitAtPole(polynomial: QuaternionPolynomial<Wide>, pole: Pole): LeftSplit | undefined {
  const direction = leftZeroDirection(polynomial, pole);
  if (direction.every(WIDE.isZero)) return undefined;
  const factor = QUATERNIONS.linear(zeroAlong(pole, direction));
  const { quotient, remainder } = QUATERNIONS.divideOnLeft(polynomial, factor);
  return { factor, rest: quotient, remainder };
}

/** The left gcd comes off one known factor at a time, since Euclid's algorithm needs exact zeros. */
export function minimalMotion({ numerators, poles }: PoleCurve): MinimalMotion | undefined {
  const factors: QuaternionPolynomial<Wide>[] = [];
  let rest = vectorPolynomial(numerators);
  for (const pole of poles.filter(({ circular }) => circular)) {
    const split = splitAtPole(rest, pole);
    if (!split) return undefined;
    factors.push(split.factor);
    rest = split.rest;
  }
  const dual = QUATERNIONS.timesReal(QUATERNIONS.conjugate(rest), [WIDE.fromNumber(0.5)]);
  return { turning: productOf(QUATERNIONS, factors), dual };
}
