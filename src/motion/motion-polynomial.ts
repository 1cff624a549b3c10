import {
  addScaled,
  type DualQuaternion,
  minus,
  ONE,
  primalDot,
  times,
  ZERO,
} from '../geometry/dual-quaternion';
import type { Polynomial } from '../math/polynomial';

/** A rational motion: dual quaternion coefficients, constant term first, with a real norm polynomial. */
export type MotionPolynomial = readonly DualQuaternion[];

/** The dual quaternion h, standing for the linear factor t - h. */
export type Factor = DualQuaternion;

/** Factors from left to right: the joints of an open chain, from the ground to the tool. */
export type Chain = readonly Factor[];

/**
 * The value at t = cot(phase / 2), up to a real factor. As the phase makes one turn, t runs once from +∞ down
 * through all reals; evaluating in cosine and sine makes t = ∞ a configuration like any other.
 */
export function evaluateAtPhase(motion: MotionPolynomial, phase: number): DualQuaternion {
  const [cosine, sine] = [Math.cos(phase / 2), Math.sin(phase / 2)];
  const degree = motion.length - 1;
  return motion.reduce(
    (sum, term, power) => addScaled(sum, term, cosine ** power * sine ** (degree - power)),
    ZERO,
  );
}

/** C C*, which is real for a motion. */
export function normPolynomial(motion: MotionPolynomial): Polynomial {
  const norm = new Array<number>(2 * motion.length - 1).fill(0);
  motion.forEach((a, i) => motion.forEach((b, j) => (norm[i + j] += primalDot(a, b))));
  return norm;
}

/** (t - h₁)(t - h₂)… multiplied out. */
export function expandChain(chain: Chain): MotionPolynomial {
  return chain.reduce<MotionPolynomial>(
    (product, factor) =>
      [ZERO, ...product].map((shifted, power) => minus(shifted, times(product[power] ?? ZERO, factor))),
    [ONE],
  );
}
