import type { Stepwise } from '../../math/stepwise';
import type { Design } from '../design';
import type { Solution, Solved, Unsolved } from '../solution';
import type { Trail } from '../trail';
import type { PlanarPosesTask } from './task';

const TODO: Unsolved = { outcome: 'unsolved', cause: 'degenerate', message: 'TODO' };

export function* solvePlanarPoses(_task: PlanarPosesTask, _design: Design): Stepwise<Solution, Solved> {
  yield;
  return TODO;
}

export const previewPlanarPoses = (_task: PlanarPosesTask, _design: Design, _trail: Trail): Solution => TODO;
