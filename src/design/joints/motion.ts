import type { MotionTask } from '../motion/task';
import type { Unsolved } from '../solution';
import type { OpenChainTask } from './task';

export const motionOfChain = (_task: OpenChainTask): MotionTask | Unsolved => ({
  outcome: 'unsolved',
  cause: 'degenerate',
  message: 'TODO',
});
