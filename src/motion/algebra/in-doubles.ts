import {
  type DualQuaternion,
  inverse,
  minus,
  ONE,
  plus,
  scaled,
  times,
  ZERO,
} from '../../geometry/dual-quaternion';
import type { Ring } from '../../math/numbers/field';
import type { Coefficients } from './split';

/** The same as `dualQuaternionsOver(DOUBLES)`, at the speed of geometry's unrolled products. */
export const DUAL_QUATERNIONS: Ring<DualQuaternion> & Coefficients<DualQuaternion, number> = {
  zero: ZERO,
  one: ONE,
  add: plus,
  subtract: minus,
  multiply: times,
  negate: (a) => scaled(a, -1),
  scale: scaled,
  invert: inverse,
  isZero: (a) => a.every((part) => part === 0),
};
