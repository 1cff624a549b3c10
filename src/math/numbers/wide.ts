/* Binary floating point on BigInt, for the steps that lose more digits than a double has. */
import Fraction from 'fraction.js';
import type { Field } from './field';
import { bitLength, integerSqrt } from './integer';

/** mantissa · 2^exponent. Values of different precisions mix freely; a result has that of the field used. */
export interface Wide {
  readonly mantissa: bigint;
  readonly exponent: number;
}

export interface WideField extends Field<Wide> {
  /** Each operation is good to about 2^-bits of its result. */
  readonly bits: number;
  /** Throws a RangeError below zero. */
  readonly sqrt: (a: Wide) => Wide;
}

const ZERO: Wide = { mantissa: 0n, exponent: 0 };
const ONE: Wide = { mantissa: 1n, exponent: 0 };

const negate = ({ mantissa, exponent }: Wide): Wide => ({ mantissa: -mantissa, exponent });

/** log₂ |a| rounded up, or -Infinity for zero. It compares sizes that a double cannot hold. */
export function magnitude({ mantissa, exponent }: Wide): number {
  return mantissa === 0n ? -Infinity : bitLength(mantissa) + exponent;
}

export function wideField(bits: number): WideField {
  const rounded = (mantissa: bigint, exponent: number): Wide => {
    const excess = bitLength(mantissa) - bits;
    if (excess <= 0) return mantissa === 0n ? ZERO : { mantissa, exponent };
    return { mantissa: ((mantissa >> BigInt(excess - 1)) + 1n) >> 1n, exponent: exponent + excess };
  };
  const add = (a: Wide, b: Wide): Wide => {
    if (a.mantissa === 0n) return b;
    if (b.mantissa === 0n) return a;
    const gap = a.exponent - b.exponent;
    if (gap < 0) return add(b, a);
    if (gap > 2 * bits && magnitude(a) - magnitude(b) > bits + 1) return a;
    return rounded((a.mantissa << BigInt(gap)) + b.mantissa, b.exponent);
  };
  const divide = (a: Wide, b: Wide): Wide => {
    const shift = Math.max(0, bits + 2 + bitLength(b.mantissa) - bitLength(a.mantissa));
    return rounded((a.mantissa << BigInt(shift)) / b.mantissa, a.exponent - b.exponent - shift);
  };
  return {
    bits,
    zero: ZERO,
    one: ONE,
    add,
    subtract: (a, b) => add(a, negate(b)),
    multiply: (a, b) => rounded(a.mantissa * b.mantissa, a.exponent + b.exponent),
    negate,
    divide,
    invert: (a) => (a.mantissa === 0n ? undefined : divide(ONE, a)),
    isZero: (a) => a.mantissa === 0n,
    sqrt: ({ mantissa, exponent }) => {
      if (mantissa < 0n) throw new RangeError('A negative number has no square root.');
      const shift = 2 * bits + (exponent & 1);
      return rounded(integerSqrt(mantissa << BigInt(shift)), (exponent - shift) / 2);
    },
    fromNumber: wideFromNumber,
    fromRational: ({ s, n, d }) => divide({ mantissa: s * n, exponent: 0 }, { mantissa: d, exponent: 0 }),
    toNumber: wideToNumber,
  };
}

/** value · 2^exponent, in two steps because the power alone may leave the range of doubles. */
function timesPowerOfTwo(value: number, exponent: number): number {
  const half = Math.trunc(exponent / 2);
  return value * 2 ** half * 2 ** (exponent - half);
}

export function wideFromNumber(value: number): Wide {
  if (value === 0) return ZERO;
  const exponent = Math.floor(Math.log2(Math.abs(value))) - 53;
  return { mantissa: BigInt(timesPowerOfTwo(value, -exponent)), exponent };
}

export function wideToNumber({ mantissa, exponent }: Wide): number {
  const excess = Math.max(0, bitLength(mantissa) - 128);
  return timesPowerOfTwo(Number(mantissa >> BigInt(excess)), exponent + excess);
}

export function wideToRational({ mantissa, exponent }: Wide): Fraction {
  const power = 1n << BigInt(Math.abs(exponent));
  return exponent < 0 ? new Fraction(mantissa, power) : new Fraction(mantissa * power, 1n);
}
