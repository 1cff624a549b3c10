import type { Unsolved } from '../solution';
import type { FourBarTask } from './task';

export const analyseFourBar = (_task: FourBarTask): Unsolved => ({
  outcome: 'unsolved',
  cause: 'degenerate',
  message: 'TODO',
});
