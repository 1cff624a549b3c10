import { aspectsStudy } from '../aspects/reports/aspects-study';
import { sameAspectStudy } from '../aspects/reports/same-aspect-study';
import { uniquenessStudies } from '../aspects/reports/uniqueness-study';
import { controlStudies } from '../control/studies';
import type { Motion, Origin, Robot } from '../model/robot';
import type { Study } from '../model/study';
import { workspaceStudies } from '../workspace/workspace';
import { singularStudies } from '../singular/studies';
import { pathStudy } from '../paths/study';
import { planStudy } from '../planning/study';
import { gentleLoop } from './gentle-loop';
import { jacobiansStudy } from './jacobians';

/** The robot's own studies, and then those that every robot has. */
export const studiesOf = (robot: Robot, origin?: Origin): readonly Study[] => [
  ...(robot.studies ?? []),
  jacobiansStudy(robot),
  ...singularStudies(robot),
  ...workspaceStudies(robot, origin),
  pathStudy(robot),
  planStudy(robot),
  ...controlStudies(robot),
  aspectsStudy(robot),
  sameAspectStudy(robot),
  ...uniquenessStudies(robot),
];

/** The robot's own motions, and then the one that every robot has. */
export const motionsOf = (robot: Robot): readonly Motion[] => [...(robot.motions ?? []), gentleLoop(robot)];
