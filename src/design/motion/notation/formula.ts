/* A motion task as the text of its field. Light enough for every keystroke. */
import { FormulaError, type Span } from '../../../math/formula/expression';
import { roundedTo } from '../../../math/numbers/digits';
import { parseRational } from '../../../math/numbers/rational';
import { MAX_MOTION_LENGTH, type MotionTask } from '../task';
import { evaluateMotion, parseMotion } from './evaluate';
import { type Entry, TEXT, writeMotion } from './write';

/** A number with more significant digits than this is taken to be a rounded result, not a typed value. */
const TYPED_DIGITS = 13;

const hasAtMost = (digits: number, value: number): boolean => roundedTo(value, digits) === value;

export const isRounded = (entry: Entry): boolean =>
  typeof entry === 'number' && !Number.isSafeInteger(entry) && !hasAtMost(TYPED_DIGITS, entry);

/** Its own formula, or one that has exactly its coefficients. */
export function formulaOf({ formula, coefficients = [] }: MotionTask): string {
  return (
    formula ??
    writeMotion(
      TEXT,
      coefficients.map((c) => c.map(asTyped)),
    )
  );
}

/** A long decimal in a formula counts as rounded, so one that is exact becomes a fraction. */
function asTyped(entry: Entry): Entry {
  if (typeof entry === 'number' && (isRounded(entry) || hasAtMost(TYPED_DIGITS - 1, entry))) return entry;
  return parseRational(String(entry))?.toFraction() ?? `(${entry})`;
}

export function formulaFault(formula: string): (Span & { readonly message: string }) | undefined {
  if (formula.length > MAX_MOTION_LENGTH)
    return {
      message: `A formula has at most ${MAX_MOTION_LENGTH} characters.`,
      from: MAX_MOTION_LENGTH,
      to: formula.length,
    };
  try {
    evaluateMotion(parseMotion(formula));
    return undefined;
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    return { ...error.span, message: error.message };
  }
}
