/* h, m and n as the text of their fields. */
import { FormulaError } from '../../math/formula/expression';
import { roundedTo } from '../../math/numbers/digits';
import { parseRational, type Rational, RATIONALS } from '../../math/numbers/rational';
import { evaluateMotion, parseMotion } from '../motion/notation/evaluate';
import { isRounded } from '../motion/notation/formula';
import { TEXT, writeConstant } from '../motion/notation/write';
import { type Entry, type GivenFactor, multiBennettTaskSchema } from './task';

/** Of what a drag has made. So many leave the Study condition near enough to be corrected. */
const SHOWN_DIGITS = 5;

/** Rounded entries are cut short, against the largest of their quaternion. */
export function briefly(entries: readonly Entry[], rounded: (entry: Entry) => boolean = isRounded): Entry[] {
  return entries.map((entry, part) => {
    if (typeof entry === 'string') return parseRational(entry)?.toFraction() ?? entry;
    if (!rounded(entry)) return entry;
    const quaternion = part < 4 ? entries.slice(0, 4) : entries.slice(4);
    const largest = Math.max(...quaternion.map((each) => Math.abs(Number(each)) || 0));
    return Math.abs(entry) < largest * 10 ** -SHOWN_DIGITS ? 0 : roundedTo(entry, SHOWN_DIGITS);
  });
}

/** A number holds on to its i, j or k, so that no line breaks between them. */
export const textOfFactor = (entries: readonly Entry[]): string =>
  writeConstant(TEXT, briefly(entries)).replace(/(?<=(?:^|[ (-])[\d.]+) (?=[ijk])/g, '');

/** A dual part of n is dropped, since it follows from the rest. */
export function readFactorText(
  name: GivenFactor,
  text: string,
): readonly Entry[] | { readonly fault: string } {
  try {
    const { polynomial, denominator, exact } = evaluateMotion(parseMotion(text));
    if (polynomial.length > 1 || denominator.length > 1)
      return { fault: `Type ${name} itself, without t: such as 1 + 2i - k.` };
    if (polynomial.length === 0) return { fault: `${name} cannot be zero.` };
    const parts = polynomial[0].slice(0, name === 'n' ? 4 : 8);
    const entries = parts.map((part) =>
      exact ? entryOf(part, text.includes('.')) : RATIONALS.toNumber(part),
    );
    const fits = multiBennettTaskSchema.shape[name].safeParse(entries).success;
    return fits ? entries : { fault: 'These numbers are too large or too long.' };
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    return { fault: error.message };
  }
}

/** A fraction stays one, and so does a decimal. */
function entryOf(value: Rational, inDecimals: boolean): Entry {
  const number = RATIONALS.toNumber(value);
  const isSame =
    Number.isFinite(number) && !isRounded(number) && parseRational(String(number))?.equals(value);
  return isSame && (inDecimals || value.d === 1n) ? number : value.toFraction();
}
