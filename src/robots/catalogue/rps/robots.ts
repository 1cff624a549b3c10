import type { RobotType } from '../../model/robot';
import { RPS_CUBE } from './cube/cube';
import { RPS_STACK } from './stack/stack';
import { THREE_RPS } from './tripod/three-rps';

export const RPS_ROBOTS: readonly RobotType[] = [THREE_RPS, RPS_CUBE, RPS_STACK];
