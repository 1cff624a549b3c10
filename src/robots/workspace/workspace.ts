import type { Origin, Robot } from '../model/robot';
import type { Study } from '../model/study';
import { combineStudy } from './studies/combine';
import { compareStudy, sweepStudies } from './studies/compare';
import { jointSpaceStudy } from './studies/joint-space';
import { reachStudies } from './studies/reach';
import { workspaceStudy } from './studies/workspace';

/** Those that build other robots need to know where this one came from. */
export const workspaceStudies = (robot: Robot, origin?: Origin): Study[] => [
  workspaceStudy(robot),
  ...reachStudies(robot),
  jointSpaceStudy(robot),
  ...(origin ? [combineStudy(robot, origin), compareStudy(origin), ...sweepStudies(robot, origin)] : []),
];
