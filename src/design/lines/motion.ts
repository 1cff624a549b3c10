import type { MotionTask } from '../motion/task';
import type { Unsolved } from '../solution';
import type { RuledSurfaceTask } from './task';

export const motionOfSurface = (_task: RuledSurfaceTask): MotionTask | Unsolved => ({
  outcome: 'unsolved',
  cause: 'degenerate',
  message: 'TODO',
});
