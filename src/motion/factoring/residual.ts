import { minus, ZERO } from '../../geometry/dual-quaternion';
import type { MotionPolynomial } from '../motion-polynomial';

/** Keeps quotients by a size, and their squares, within the range of doubles. */
const LEAST_SIZE = 1e-100;

/**
 * The size against which an error in each coefficient is judged. A coefficient may be small by cancellation, so
 * this is the least log-concave sequence above their lengths. It does not depend on the unit of t.
 */
export function coefficientSizes(motion: MotionPolynomial): number[] {
  const lengths = motion.map((c) => Math.max(Math.hypot(...c), LEAST_SIZE));
  return lengths.map((own, power) => {
    let size = own;
    for (let below = 0; below < power; below++) {
      for (let above = power + 1; above < lengths.length; above++) {
        const share = (power - below) / (above - below);
        size = Math.max(size, lengths[below] ** (1 - share) * lengths[above] ** share);
      }
    }
    return size;
  });
}

/** The largest of these errors, each relative to the size of its coefficient; Infinity for a NaN. */
export function worstError(errors: readonly (readonly number[])[], sizes: readonly number[]): number {
  const worst = Math.max(0, ...errors.map((error, power) => Math.hypot(...error) / sizes[power]));
  return Number.isNaN(worst) ? Infinity : worst;
}

export function difference(a: MotionPolynomial, b: MotionPolynomial): MotionPolynomial {
  return a.map((c, power) => minus(c, b[power] ?? ZERO));
}
