import type { RobotType } from '../../model/robot';
import { SPATIAL_DOUBLE_TRIANGULAR } from './double-triangular/spatial';
import { SPHERICAL_DOUBLE_TRIANGULAR } from './double-triangular/spherical';
import { FOUR_LEGGED } from './schoenflies/four-legs';
import { GENERAL_SCHOENFLIES } from './schoenflies/general';
import { TWO_LEGGED } from './schoenflies/two-legs';

export const REDUCED_ROBOTS: readonly RobotType[] = [
  ...FOUR_LEGGED,
  ...TWO_LEGGED,
  GENERAL_SCHOENFLIES,
  SPHERICAL_DOUBLE_TRIANGULAR,
  SPATIAL_DOUBLE_TRIANGULAR,
];
