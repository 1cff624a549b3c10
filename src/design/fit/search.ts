import type { Detail } from '../../linkage/loop/figures';
import type { Stepwise } from '../../math/stepwise';
import type { ChainLoopChoice } from '../chain/choice';
import type { PosesTask } from '../poses/task';
import type { LoopCandidate } from '../solution';

/** Loops that come close to the poses, the closest first. It yields the best so far. */
export function* searchFits(
  _task: PosesTask,
  _pace: 'quick' | 'full',
): Stepwise<LoopCandidate[], LoopCandidate> {
  yield;
  return [];
}

/** The loop that a choice names, as it is. */
export function realiseFit(_task: PosesTask, _choice: ChainLoopChoice): LoopCandidate | undefined {
  return undefined;
}

/** The loop that a choice names, fitted anew from there to poses that have moved a little. */
export function refit(
  _task: PosesTask,
  _choice: ChainLoopChoice,
  _detail: Detail,
): LoopCandidate | undefined {
  return undefined;
}
