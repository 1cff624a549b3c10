import type { RobotType } from '../model/robot';
import { DELTA_ROBOTS } from './translational/delta';

/** In the order of the picker. */
export const CATALOGUE: readonly RobotType[] = [...DELTA_ROBOTS];
