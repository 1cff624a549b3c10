/* From wide floats back to the fractions that they may stand for. */
import { ratio, type Rational } from '../../math/numbers/rational';
import { type Wide, wideToRational } from '../../math/numbers/wide';
import type { Arithmetic } from './divisors';

/** Its square is well within the precision of the roots, so a fraction with a smaller denominator is found. */
const LARGEST_DENOMINATOR = 10n ** 18n;

/** The last convergent of the continued fraction whose denominator is not too large. It is a guess, to be checked. */
export function likelyFraction({ s, n, d }: Rational): Rational {
  let [above, below, aboveBefore, belowBefore] = [1n, 0n, 0n, 1n];
  for (let [a, b] = [n, d]; b > 0n; [a, b] = [b, a % b]) {
    const term = a / b;
    if (term * below + belowBefore > LARGEST_DENOMINATOR) break;
    [above, aboveBefore] = [term * above + aboveBefore, above];
    [below, belowBefore] = [term * below + belowBefore, below];
  }
  return ratio(s * above, below);
}

export function asNumberOf<T>({ field, tolerance }: Arithmetic<T>, value: Wide): T {
  const fraction = wideToRational(value);
  return field.fromRational(tolerance === 0 ? likelyFraction(fraction) : fraction);
}
