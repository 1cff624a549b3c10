import { DOUBLE_RING } from './double-ring';
import type { Field } from './field';
import { RATIONALS } from './rational';

export const DOUBLES: Field<number> = {
  ...DOUBLE_RING,
  divide: (a, b) => {
    if (b === 0) throw new RangeError('Division by zero');
    return a / b;
  },
  fromNumber: (value) => value,
  fromRational: RATIONALS.toNumber,
  toNumber: (a) => a,
};
