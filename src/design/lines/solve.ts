import type { Stepwise } from '../../math/stepwise';
import type { Design } from '../design';
import type { Solution, Solved, Unsolved } from '../solution';
import type { Trail } from '../trail';
import type { LinesTask } from './task';

const TODO: Unsolved = { outcome: 'unsolved', cause: 'degenerate', message: 'TODO' };

export function* solveLines(_task: LinesTask, _design: Design): Stepwise<Solution, Solved> {
  yield;
  return TODO;
}

export const previewLines = (_task: LinesTask, _design: Design, _trail: Trail): Solution => TODO;
