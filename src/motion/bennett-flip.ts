import { conjugate, inverse, minus, plus, times } from '../geometry/dual-quaternion';
import type { Factor } from './motion-polynomial';

/**
 * The other factorization of (t - first)(t - second), in which the two norms change places. The four factors
 * are the joints of a Bennett linkage. Undefined when `second` is the conjugate of `first` in its primal part.
 */
export function bennettFlip(first: Factor, second: Factor): readonly [Factor, Factor] | undefined {
  // k₂ = (h₂ - h₁*)⁻¹ h₁ (h₂ - h₁*), and the sum of the two factors is kept.
  const gap = minus(second, conjugate(first));
  const reciprocal = inverse(gap);
  if (!reciprocal) return undefined;
  const right = times(reciprocal, times(first, gap));
  return [minus(plus(first, second), right), right];
}
