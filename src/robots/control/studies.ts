import type { Robot } from '../model/robot';
import type { Study } from '../model/study';
import { placementStudy } from './accuracy/placement-study';
import { accuracyStudy } from './accuracy/study';
import { errorFitStudy } from './log/study';
import { moveStudy } from './moves/study';
import { pidStudy } from './servo/study';

export const controlStudies = (robot: Robot): Study[] =>
  [moveStudy, pidStudy, errorFitStudy, accuracyStudy, placementStudy].map((study) => study(robot));
