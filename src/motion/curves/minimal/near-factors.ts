/*
 * Common and circular factors of a curve whose constants are rounded. A factor is taken to divide if dropping the
 * remainder moves no point of the curve by more than a tolerance, in radii.
 */
import { ballAround } from '../../../geometry/ball';
import type { Wide } from '../../../math/numbers/wide';
import type { QuaternionPolynomial } from '../../algebra/quaternion-polynomials';
import { QUATERNIONS, splitAtPole, vectorPolynomial } from './minimal-motion';
import {
  balanced,
  type Pole,
  type PoleCurve,
  quadraticOf,
  rootOf,
  samplesOf,
  stationsOf,
  WIDE,
} from './pole-curve';

/** Enough to find the peak of a remainder within a small factor. */
const STATIONS_PER_POLE = 4;

/** The most that remainder · Π (t - h) / denominator comes to, with one h for each of the poles `splitOff`. */
function effectOf(
  remainder: QuaternionPolynomial<Wide>,
  poles: readonly Pole[],
  splitOff: readonly Pole[] = [],
): number {
  const [constant = [], linear = []] = remainder.map((coefficient) => coefficient.map(WIDE.toNumber));
  const [below, above] = [poles.map(rootOf), splitOff.map(rootOf)];
  const effects = stationsOf(poles, STATIONS_PER_POLE).map((t) => {
    const size = (roots: typeof below): number =>
      roots.reduce((all, [re, im]) => all * Math.hypot(t - re, im), 1);
    const value = Math.hypot(...constant.map((part, index) => part + t * (linear[index] ?? 0)));
    return (value * size(above)) / size(below) ** 2;
  });
  return Math.max(...effects);
}

/** The curve without the poles that its numerators nearly share. */
export function cancelWithin(unbalanced: PoleCurve, tolerance: number): PoleCurve {
  const curve = balanced(unbalanced);
  const allowed = tolerance * ballAround(samplesOf(curve)).radius;
  let [vector, poles] = [vectorPolynomial(curve.numerators), curve.poles];
  for (const pole of curve.poles) {
    const { quotient, remainder } = QUATERNIONS.divideByReal(vector, quadraticOf(pole));
    if (effectOf(remainder, poles) < allowed)
      [vector, poles] = [quotient, poles.filter((other) => other !== pole)];
  }
  return { home: curve.home, numerators: QUATERNIONS.parts(vector).slice(1), poles };
}

/** The balanced curve with its nearly circular poles marked as circular. */
export function circularWithin(curve: PoleCurve, tolerance: number): PoleCurve {
  const allowed = tolerance * ballAround(samplesOf(curve)).radius;
  const circular: Pole[] = [];
  let rest = vectorPolynomial(curve.numerators);
  for (const pole of curve.poles) {
    const split = splitAtPole(rest, pole);
    if (!split || !(effectOf(split.remainder, curve.poles, circular) < allowed)) continue;
    circular.push(pole);
    rest = split.rest;
  }
  return { ...curve, poles: curve.poles.map((pole) => ({ ...pole, circular: circular.includes(pole) })) };
}
