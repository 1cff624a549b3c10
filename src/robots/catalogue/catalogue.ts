import type { RobotType } from '../model/robot';
import { PLANAR_ROBOTS } from './planar/planar';
import { RPS_ROBOTS } from './rps/robots';
import { DELTA_ROBOTS } from './translational/delta';
import { TYPED_ROBOT } from '../typed/typed';

/** In the order of the picker. */
export const CATALOGUE: readonly RobotType[] = [
  ...DELTA_ROBOTS,
  ...PLANAR_ROBOTS,
  ...RPS_ROBOTS,
  TYPED_ROBOT,
];
