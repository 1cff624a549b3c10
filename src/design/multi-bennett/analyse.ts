import type { Unsolved } from '../solution';
import type { MultiBennettTask } from './task';

export const analyseMultiBennett = (_task: MultiBennettTask): Unsolved => ({
  outcome: 'unsolved',
  cause: 'degenerate',
  message: 'TODO',
});
