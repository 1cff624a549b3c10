/* The input-output equation in the forms that the literature prints. */

import type { FourBar, PlanarFourBar, Rssr, SphericalFourBar } from '../four-bar';
import { type Biquadratic, scaledBy } from './biquadratic';
import { inputOutputEquation } from './input-output';

/** 1 + tan²(τ/2), which clears a twist's denominators. At a half turn it is infinite, and is left out. */
function clearing(twist: number): number {
  const cosine = Math.cos(twist / 2);
  return Math.abs(cosine) < 1e-8 ? 1 : 1 / cosine ** 2;
}

/**
 * In Denavit-Hartenberg angles, as a polynomial in the tangents of half the twists too. For four hinges these
 * angles are the input's plus a half turn, and minus the output's.
 */
export function dhEquation(fourBar: PlanarFourBar | SphericalFourBar | Rssr): Biquadratic {
  const equation = inputOutputEquation(fourBar);
  if (fourBar.form === 'rssr') return scaledBy(equation, clearing(fourBar.twist));
  // p becomes -1/p and q becomes -q, which leaves the only odd term, pq, as it is.
  const [constant, linear, square] = equation.coefficients;
  const turned: Biquadratic = { ...equation, coefficients: [square, linear, constant] };
  if (fourBar.form === 'planar') return turned;
  return scaledBy(
    turned,
    fourBar.twists.reduce((all, twist) => all * clearing(twist), -0.25 / fourBar.radius ** 2),
  );
}

/**
 * k1, k2, k3 of k1 + k2 cos θ4 - k3 cos θ1 = cos(θ1 - θ4) in the plane. On a sphere a fourth weighs cos θ1 cos θ4
 * against sin θ1 sin θ4. Undefined for the other forms, and where input or output has no length.
 */
export function freudensteinParameters(fourBar: FourBar): number[] | undefined {
  if (fourBar.form === 'planar') {
    const [input, coupler, output, ground] = fourBar.lengths;
    const first = (input ** 2 + output ** 2 + ground ** 2 - coupler ** 2) / (2 * input * output);
    return ifFinite([first, ground / input, ground / output]);
  }
  if (fourBar.form !== 'spherical') return undefined;
  const [input, coupler, output, ground] = fourBar.twists;
  const { sin, cos, tan } = Math;
  const first = (cos(coupler) - cos(input) * cos(output) * cos(ground)) / (sin(input) * sin(output));
  return ifFinite([first, sin(ground) / tan(input), sin(ground) / tan(output), cos(ground)]);
}

const ifFinite = (values: number[]): number[] | undefined =>
  values.every(Number.isFinite) ? values : undefined;
