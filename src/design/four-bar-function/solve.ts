import type { Stepwise } from '../../math/stepwise';
import type { Design } from '../design';
import type { Solution, Solved, Unsolved } from '../solution';
import type { Trail } from '../trail';
import type { FunctionTask } from './task';

const TODO: Unsolved = { outcome: 'unsolved', cause: 'degenerate', message: 'TODO' };

export function* solveFunction(_task: FunctionTask, _design: Design): Stepwise<Solution, Solved> {
  yield;
  return TODO;
}

export const previewFunction = (_task: FunctionTask, _design: Design, _trail: Trail): Solution => TODO;
