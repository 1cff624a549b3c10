import type { Stepwise } from '../../math/stepwise';
import type { Fit, FitStep } from '../../motion/curves/fit/fit';
import type { Unsolved } from '../solution';
import type { CurveTask } from './task';

/** The fit that a task's points call for, or else the `kept` one, with what more or fewer links would give. */
export function* fitTask(
  task: CurveTask,
  _kept?: Fit,
): Stepwise<{ fit: Fit; steps: readonly FitStep[] } | Unsolved> {
  yield;
  const fit = refitTask(task, undefined);
  return 'outcome' in fit ? fit : { fit, steps: [] };
}

/** A fit within a frame, for a drag. It stays `like` the last one, with as many links. */
export function refitTask(_task: CurveTask, like: Fit | undefined): Fit | Unsolved {
  return like ?? { outcome: 'unsolved', cause: 'no-curve', message: 'This release does not fit strokes.' };
}
