import type { Motion, Origin, Robot } from '../model/robot';
import type { Study } from '../model/study';
import { workspaceStudies } from '../workspace/workspace';
import { singularStudies } from '../singular/studies';
import { gentleLoop } from './gentle-loop';
import { jacobiansStudy } from './jacobians';

/** The robot's own studies, and then those that every robot has. */
export const studiesOf = (robot: Robot, origin?: Origin): readonly Study[] => [
  ...(robot.studies ?? []),
  jacobiansStudy(robot),
  ...singularStudies(robot),
  ...workspaceStudies(robot, origin),
];

/** The robot's own motions, and then the one that every robot has. */
export const motionsOf = (robot: Robot): readonly Motion[] => [...(robot.motions ?? []), gentleLoop(robot)];
