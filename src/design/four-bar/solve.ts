import type { Stepwise } from '../../math/stepwise';
import type { Design } from '../design';
import type { Solution, Solved, Unsolved } from '../solution';
import type { Trail } from '../trail';
import type { FourBarTask } from './task';

const TODO: Unsolved = { outcome: 'unsolved', cause: 'degenerate', message: 'TODO' };

export function* solveFourBar(_task: FourBarTask, _design: Design): Stepwise<Solution, Solved> {
  yield;
  return TODO;
}

export const previewFourBar = (_task: FourBarTask, _design: Design, _trail: Trail): Solution => TODO;
