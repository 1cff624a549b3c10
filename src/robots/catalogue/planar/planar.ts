import type { RobotType } from '../../model/robot';
import { MIRRORED_RPR } from './mirrored/mirrored';
import { PLANAR_PLATFORM } from './platform/platform';
import { NAVARO } from './three-rrr/navaro';
import { SYMMETRIC_RRR } from './three-rrr/symmetric';

export const PLANAR_ROBOTS: readonly RobotType[] = [SYMMETRIC_RRR, NAVARO, MIRRORED_RPR, PLANAR_PLATFORM];
