import type { Ring } from './field';

/** The arithmetic of `DOUBLES` alone, for code that loads at once and must not bring exact fractions along. */
export const DOUBLE_RING: Ring<number> = {
  zero: 0,
  one: 1,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  negate: (a) => -a,
  invert: (a) => (a === 0 ? undefined : 1 / a),
  isZero: (a) => a === 0,
};
