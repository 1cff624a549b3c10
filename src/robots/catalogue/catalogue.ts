import type { RobotType } from '../model/robot';
import { MULTI_MODE } from './multi-mode/multi-mode';
import { PENTAPOD } from './pentapod/pentapod';
import { PLANAR_ROBOTS } from './planar/planar';
import { REDUCED_ROBOTS } from './reduced/reduced';
import { ROLLING_DISK } from './rolling/rolling-disk';
import { RPS_ROBOTS } from './rps/robots';
import { DELTA_ROBOTS } from './translational/delta';
import { TYPED_ROBOT } from '../typed/typed';

/** In the order of the picker. */
export const CATALOGUE: readonly RobotType[] = [
  ...DELTA_ROBOTS,
  ...PLANAR_ROBOTS,
  ROLLING_DISK,
  ...RPS_ROBOTS,
  MULTI_MODE,
  PENTAPOD,
  ...REDUCED_ROBOTS,
  TYPED_ROBOT,
];
