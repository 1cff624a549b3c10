import type { Field } from './field';
import { RATIONALS } from './rational';

export const DOUBLES: Field<number> = {
  zero: 0,
  one: 1,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  negate: (a) => -a,
  divide: (a, b) => {
    if (b === 0) throw new RangeError('Division by zero');
    return a / b;
  },
  invert: (a) => (a === 0 ? undefined : 1 / a),
  isZero: (a) => a === 0,
  fromNumber: (value) => value,
  fromRational: RATIONALS.toNumber,
  toNumber: (a) => a,
};
