import type { Unsolved } from '../solution';
import type { PlanarPosesTask } from './task';

export const analysePlanarPoses = (_task: PlanarPosesTask): Unsolved => ({
  outcome: 'unsolved',
  cause: 'degenerate',
  message: 'TODO',
});
