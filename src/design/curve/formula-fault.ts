import { readFormulas } from '../../motion/curves/typed/reading/formulas';
import { MAX_FORMULA_LENGTH, MAX_HARMONICS } from './task';

/**
 * What is wrong with one formula, and the characters at fault, from `from` up to `to`. It is light enough for every
 * keystroke. What depends on the other formulas or on exact algebra is left to `typedCurve`.
 */
export function formulaFault(text: string): { message: string; from: number; to: number } | undefined {
  if (text.length > MAX_FORMULA_LENGTH) {
    const message = `A formula has at most ${MAX_FORMULA_LENGTH} characters.`;
    return { message, from: MAX_FORMULA_LENGTH, to: text.length };
  }
  const read = readFormulas([text], MAX_HARMONICS);
  return 'message' in read ? { message: read.message, from: read.from, to: read.to } : undefined;
}
