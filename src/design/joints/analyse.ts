import type { Unsolved } from '../solution';
import type { BennettTask } from './task';

export const analyseBennett = (_task: BennettTask): Unsolved => ({
  outcome: 'unsolved',
  cause: 'degenerate',
  message: 'TODO',
});
