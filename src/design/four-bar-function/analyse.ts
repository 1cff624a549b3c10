import type { Unsolved } from '../solution';
import type { FunctionTask } from './task';

export const analyseFunction = (_task: FunctionTask): Unsolved => ({
  outcome: 'unsolved',
  cause: 'degenerate',
  message: 'TODO',
});
