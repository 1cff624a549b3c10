import type { Unsolved } from '../solution';
import type { RuledSurfaceTask } from './task';

export const analyseRuledSurface = (_task: RuledSurfaceTask): Unsolved => ({
  outcome: 'unsolved',
  cause: 'degenerate',
  message: 'TODO',
});
