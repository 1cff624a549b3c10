import type { ScissorProblem } from '../scissor/problem';
import type { Unsolved } from '../solution';
import type { MotionTask } from './task';

export function motionProblem(_task: MotionTask): ScissorProblem | Unsolved {
  return { outcome: 'unsolved', cause: 'bad-motion', message: 'This release does not factor typed motions.' };
}
