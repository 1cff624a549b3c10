import type { Motion, Robot } from '../model/robot';
import type { Study } from '../model/study';
import { gentleLoop } from './gentle-loop';
import { jacobiansStudy } from './jacobians';

/** The robot's own studies, and then those that every robot has. */
export const studiesOf = (robot: Robot): readonly Study[] => [
  ...(robot.studies ?? []),
  jacobiansStudy(robot),
];

/** The robot's own motions, and then the one that every robot has. */
export const motionsOf = (robot: Robot): readonly Motion[] => [...(robot.motions ?? []), gentleLoop(robot)];
