/* From a task's coefficients to their factorization, or to what is wrong with them. */
import { integerMultiple } from '../../math/numbers/exact-polynomials';
import { bitLength } from '../../math/numbers/integer';
import { parseRational, type Rational, RATIONALS } from '../../math/numbers/rational';
import { dualQuaternionPolynomialsOver } from '../../motion/algebra/quaternion-polynomials';
import { type Factored, factorize, type Refusal } from '../../motion/factoring/factorize';
import type { Unsolved } from '../solution';
import type { MotionTask } from './task';
import { badMotion, brief } from './wording';

/** A number with more significant digits than this is taken to be a rounded result, not a typed value. */
const TYPED_DIGITS = 13;

/** Keeps the factors, and the squares of all entries, within the range of doubles. */
const [SMALLEST_ENTRY, LARGEST_ENTRY] = [1e-60, 1e60];

/** Over their common denominator, entries may have this many digits. Exact decisions then take seconds. */
const MOST_DIGITS = 300;

const isRounded = (entry: number | string): boolean =>
  typeof entry === 'number' &&
  !Number.isSafeInteger(entry) &&
  Number(entry.toPrecision(TYPED_DIGITS)) !== entry;

export function factorTask({ coefficients }: MotionTask): Factored | Unsolved {
  const rounded = coefficients.flat().some(isRounded);
  const polynomial: Rational[][] = [];
  for (const [power, entries] of coefficients.entries()) {
    polynomial.push([]);
    for (const [part, entry] of entries.entries()) {
      const value = readEntry(entry, `Entry ${part + 1} of the coefficient of t^${power}`);
      if ('outcome' in value) return value;
      polynomial[power].push(value);
    }
  }
  const trimmed = dualQuaternionPolynomialsOver(RATIONALS).trim(polynomial);
  if (integerMultiple(trimmed.flat()).some((entry) => bitLength(entry) * Math.log10(2) > MOST_DIGITS)) {
    const message = `Over their common denominator the coefficients have more than ${MOST_DIGITS} digits. Give them as decimal numbers.`;
    return badMotion(message, 'past-limit');
  }
  const factored = factorize(trimmed, rounded);
  return 'refusal' in factored ? explain(factored) : factored;
}

function readEntry(entry: number | string, place: string): Rational | Unsolved {
  const value = parseRational(String(entry));
  if (!value)
    return badMotion(`${place} is "${entry}", which is no number. Write it like 2, -0.5, 1e-3 or 65/31.`);
  const size = Math.abs(RATIONALS.toNumber(value));
  return RATIONALS.isZero(value) || (size >= SMALLEST_ENTRY && size <= LARGEST_ENTRY)
    ? value
    : badMotion(
        `${place} is ${entry}. Its size must be 0, or from ${SMALLEST_ENTRY} to ${LARGEST_ENTRY}.`,
        'past-limit',
      );
}

function explain(refused: Refusal): Unsolved {
  switch (refused.refusal) {
    case 'no-primal-part':
      return badMotion(
        'This is no motion: its primal part, the first four entries of every coefficient, is zero.',
      );
    case 'study-condition':
      return badMotion(
        'This is no rigid motion: the Study condition fails. With the primal part P and the dual part D, ' +
          `P D* + D P* must vanish, but its coefficient of t^${refused.power} is ${brief(refused.value)}.`,
      );
    case 'ill-conditioned':
      return {
        outcome: 'unsolved',
        cause: 'degenerate',
        message:
          'No factors were found that multiply back to this motion: it is too close to a special one to be told ' +
          'from it. Give its coefficients exactly, as fractions.',
      };
  }
}
