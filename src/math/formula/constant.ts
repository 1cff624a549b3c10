/* The constant parts of a formula: exact where they can be, and marked where they are not. */
import { bitLength, integerSqrt } from '../numbers/integer';
import { ratio, type Rational, RATIONALS } from '../numbers/rational';
import { type Decimal, FormulaError, type Span } from './expression';

export interface Constant {
  readonly value: Rational;
  /** The nearest double. */
  readonly number: number;
  /** False if `value` only stands for what was meant: an irrational number, or one printed by a program. */
  readonly exact: boolean;
}

/** Nobody types this many significant digits; a spreadsheet prints 15, less any zeros at the end. */
const PRINTED_DIGITS = 13;

/** A fraction whose terms are longer than this is rounded, so that no formula can make them swell. */
const MAX_BITS = 256;

/** Products of a few such numbers are still within the range of doubles. */
const LARGEST = 1e100;

/** What rounded terms leave of a sum that should be zero, relative to their size. */
export const CANCELLED = 1e-14;

export const wholeConstant = (number: number): Constant => ({
  value: ratio(BigInt(number)),
  number,
  exact: true,
});

export function roundedConstant(number: number, span: Span): Constant {
  if (Number.isNaN(number)) throw new FormulaError('This has no real value.', span);
  if (Math.abs(number) > LARGEST) throw new FormulaError('This number is too large.', span);
  return { value: RATIONALS.fromNumber(number), number, exact: false };
}

export function constantOf(value: Rational, exact: boolean, span: Span): Constant {
  const number = RATIONALS.toNumber(value);
  return bitsOf(value) > MAX_BITS ? roundedConstant(number, span) : { value, number, exact };
}

export const bitsOf = ({ n, d }: Rational): number => Math.max(bitLength(n), bitLength(d));

/** However long it is. */
export function decimalValue({ digits, exponent }: Decimal): Pick<Constant, 'value' | 'exact'> {
  const power = 10n ** BigInt(Math.abs(exponent));
  const value = exponent < 0 ? ratio(digits, power) : ratio(digits * power);
  const printed = value.d > 1n && String(digits).replace(/0+$/, '').length >= PRINTED_DIGITS;
  return { value, exact: !printed };
}

export function decimalConstant(decimal: Decimal, span: Span): Constant {
  const { value, exact } = decimalValue(decimal);
  return constantOf(value, exact, span);
}

export function addConstants(a: Constant, b: Constant, span: Span): Constant {
  const sum = constantOf(RATIONALS.add(a.value, b.value), a.exact && b.exact, span);
  return !sum.exact && Math.abs(sum.number) <= CANCELLED * Math.abs(a.number)
    ? roundedConstant(0, span)
    : sum;
}

export const multiplyConstants = (a: Constant, b: Constant, span: Span): Constant =>
  constantOf(a.value.mul(b.value), a.exact && b.exact, span);

export const divisionByZero = (span: Span): FormulaError => new FormulaError('This divides by zero.', span);

export function raiseConstant(base: Constant, exponent: Constant, span: Span): Constant {
  if (base.number === 0 && exponent.number < 0) throw divisionByZero(span);
  const root = exponent.value.d === 1n ? base.value : exponent.value.d === 2n && exactSquareRoot(base.value);
  if (!root || bitsOf(root) * Math.abs(exponent.number) > MAX_BITS || Math.abs(exponent.number) > MAX_BITS) {
    return roundedConstant(base.number ** exponent.number, span);
  }
  const { s, n } = exponent.value;
  const power = ratio((root.s * root.n) ** n, root.d ** n);
  return constantOf(s < 0n ? power.inverse() : power, base.exact && exponent.exact, span);
}

function exactSquareRoot(square: Rational): Rational | undefined {
  const root = ratio(integerSqrt(square.n), integerSqrt(square.d));
  return root.mul(root).equals(square) ? root : undefined;
}

const HALF: Constant = { value: ratio(1n, 2n), number: 0.5, exact: true };

/** Rounding of the angle would turn cos(π / 2) into 6e-17, so values that near to a whole half are put on it. */
function circular(evaluate: (angle: number) => number): (angle: Constant, span: Span) => Constant {
  return ({ number, exact }, span) => {
    if (number === 0) return { ...wholeConstant(evaluate(0)), exact };
    const value = evaluate(number);
    const nearest = Math.round(2 * value) / 2;
    const snaps = Math.abs(value - nearest) < 2 * Number.EPSILON * Math.abs(number);
    return roundedConstant(snaps ? nearest : value, span);
  };
}

export const CONSTANT_FUNCTIONS: Readonly<Record<string, (argument: Constant, span: Span) => Constant>> = {
  sin: circular(Math.sin),
  cos: circular(Math.cos),
  sqrt: (argument, span) => raiseConstant(argument, HALF, span),
  abs: ({ value, number, exact }) => ({ value: value.abs(), number: Math.abs(number), exact }),
  exp: ({ number }, span) => roundedConstant(Math.exp(number), span),
  ln: ({ number }, span) => roundedConstant(number > 0 ? Math.log(number) : NaN, span),
};

export const NAMED_CONSTANTS: Readonly<Record<string, number>> = { pi: Math.PI, π: Math.PI, e: Math.E };
