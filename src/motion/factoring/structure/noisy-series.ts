/* Taylor series about a complex point of quaternion polynomials whose coefficients are known within a tolerance. */
import type { Complex } from '../../../math/complex';
import { complexNumbersOver } from '../../../math/numbers/complex-numbers';
import { DOUBLES } from '../../../math/numbers/doubles';
import { polynomialsOver } from '../../../math/numbers/polynomials';
import { type QuaternionPolynomial, quaternionPolynomialsOver } from '../../algebra/quaternion-polynomials';

export interface NoisySeries {
  readonly terms: QuaternionPolynomial<Complex>;
  /** For each term, how far the tolerance can move it. */
  readonly noise: readonly number[];
}

const SERIES = quaternionPolynomialsOver(complexNumbersOver(DOUBLES));
const BOUNDS = polynomialsOver(DOUBLES);

const sizesOf = ({ terms }: NoisySeries): number[] => terms.map((term) => Math.hypot(...term.flat()));

/** `noise` is that of the polynomial's coefficients. */
export function seriesAt(
  polynomial: QuaternionPolynomial<number>,
  noise: readonly number[],
  point: Complex,
): NoisySeries {
  const parts = SERIES.parts(polynomial.map((c) => c.map((part): Complex => [part, 0])));
  return {
    terms: SERIES.fromParts(parts.map((part) => SERIES.reals.taylor(part, point))),
    noise: BOUNDS.taylor(noise, Math.hypot(...point)),
  };
}

/** The series about a point that is itself known only within `shift`, to first order. */
export function blurred(series: NoisySeries, shift: number): NoisySeries {
  const sizes = sizesOf(series);
  return { ...series, noise: series.noise.map((noise, k) => noise + (k + 1) * (sizes[k + 1] ?? 0) * shift) };
}

export const conjugateSeries = (a: NoisySeries): NoisySeries => ({ ...a, terms: SERIES.conjugate(a.terms) });

function productNoise(a: NoisySeries, b: NoisySeries): readonly number[] {
  const { add, multiply } = BOUNDS;
  return add(multiply(add(sizesOf(a), a.noise), b.noise), multiply(a.noise, sizesOf(b)));
}

export function seriesProduct(a: NoisySeries, b: NoisySeries): NoisySeries {
  return { terms: SERIES.multiply(a.terms, b.terms), noise: productNoise(a, b) };
}

export function seriesNorm(a: NoisySeries): NoisySeries {
  return { terms: SERIES.fromParts([SERIES.norm(a.terms)]), noise: productNoise(a, a) };
}

/** How many terms from the start are lost in the noise; Infinity if all are. */
export function orderOf(series: NoisySeries): number {
  const order = sizesOf(series).findIndex((size, k) => size > (series.noise[k] ?? 0));
  return order < 0 ? Infinity : order;
}

/** How far the noise can move a zero of this order. */
export function uncertaintyOfZero(series: NoisySeries, order: number): number {
  return (series.noise[order - 1] ?? 0) / (order * sizesOf(series)[order]);
}
