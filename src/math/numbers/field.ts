import type Fraction from 'fraction.js';

/** Arithmetic on immutable values. Products need not commute. */
export interface Ring<T> {
  readonly zero: T;
  readonly one: T;
  readonly add: (a: T, b: T) => T;
  readonly subtract: (a: T, b: T) => T;
  readonly multiply: (a: T, b: T) => T;
  readonly negate: (a: T) => T;
  /** Undefined where there is no inverse. */
  readonly invert: (a: T) => T | undefined;
  /** Exactly zero: a field that rounds leaves the judging of small values to its user. */
  readonly isZero: (a: T) => boolean;
}

/** The real numbers, exact or rounded. An algorithm written over this runs in either. */
export interface Field<T> extends Ring<T> {
  /** Throws a RangeError if `b` is zero. */
  readonly divide: (a: T, b: T) => T;
  /** The very value of a finite double, not the short decimal that it prints as. */
  readonly fromNumber: (value: number) => T;
  readonly fromRational: (value: Fraction) => T;
  readonly toNumber: (a: T) => number;
}

export const sumOf = <T>(ring: Ring<T>, terms: readonly T[]): T => terms.reduce(ring.add, ring.zero);

/** From left to right. */
export const productOf = <T>(ring: Ring<T>, factors: readonly T[]): T =>
  factors.reduce(ring.multiply, ring.one);

export const powerOf = <T>(ring: Ring<T>, base: T, exponent: number): T =>
  productOf(ring, new Array<T>(exponent).fill(base));
