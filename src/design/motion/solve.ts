import type { Stepwise } from '../../math/stepwise';
import type { Design } from '../design';
import { rememberingLast } from '../remember';
import { previewScissor, solveScissor } from '../scissor/solve';
import type { Solution, Solved } from '../solution';
import type { Trail } from '../trail';
import { motionProblem } from './problem';
import type { MotionTask } from './task';

const problemOf = rememberingLast(motionProblem);

export function* solveMotion(task: MotionTask, design: Design): Stepwise<Solution, Solved> {
  const problem = problemOf(task);
  return 'outcome' in problem ? problem : yield* solveScissor(problem, design, {});
}

export function previewMotion(task: MotionTask, design: Design, trail: Trail): Solution {
  const problem = problemOf(task);
  return 'outcome' in problem ? problem : previewScissor(problem, design, trail, {});
}
