import { roundedTo } from '../../math/numbers/digits';
import type { Stepwise } from '../../math/stepwise';
import type { Fit, FitGoal, FitStep, Stroke } from '../../motion/curves/fit/fit';
import { fitStroke } from '../../motion/curves/fit/fit-stroke';
import { followStroke, quickFit } from '../../motion/curves/fit/refit';
import type { Unsolved } from '../solution';
import { strokeOf, toleranceOf } from './stroke';
import { type CurveTask, MAX_HARMONICS } from './task';

const NO_CURVE: Unsolved = {
  outcome: 'unsolved',
  cause: 'no-curve',
  message: 'A curve needs at least two different points. Draw a stroke, or add points.',
  badInput: true,
};

/** The fit that a task's points call for, or else the `kept` one, with what more or fewer links would give. */
export function* fitTask(
  task: CurveTask,
  kept?: Fit,
): Stepwise<{ fit: Fit; steps: readonly FitStep[] } | Unsolved> {
  const stroke = strokeOf(task);
  if (!stroke || stroke.points.length < 2) return NO_CURVE;
  const goal = goalOf(task);
  const { fit, steps } = yield* fitStroke(stroke, goal, MAX_HARMONICS);
  if (!kept && 'tolerance' in goal && fit.deviation > goal.tolerance) {
    return outOfTolerance(goal.tolerance, steps[steps.length - 1]);
  }
  return { fit: { ...(kept ?? fit), request: requestOf(task, stroke) }, steps };
}

/** A fit within a frame, for a drag. It stays `like` the last one, with as many links. */
export function refitTask(task: CurveTask, like: Fit | undefined): Fit | Unsolved {
  const stroke = strokeOf(task);
  if (!stroke || stroke.points.length < 2) return NO_CURVE;
  const request = requestOf(task, stroke);
  const followed = like && (like.request ?? request) === request && followStroke(stroke, like);
  return { ...(followed || quickFit(stroke, goalOf(task))), request };
}

const goalOf = (task: CurveTask): FitGoal =>
  task.harmonics ? { harmonics: task.harmonics } : { tolerance: toleranceOf(task) };

const requestOf = ({ tolerance, harmonics }: CurveTask, { closed }: Stroke): string =>
  JSON.stringify({ tolerance, harmonics, closed });

function outOfTolerance(tolerance: number, { links, deviation }: FitStep): Unsolved {
  // Three digits, rounded up, so that the figure works when it is typed in.
  const reachable = roundedTo(1.005 * deviation, 3);
  return {
    outcome: 'unsolved',
    cause: 'out-of-tolerance',
    message: `No fit of up to ${MAX_HARMONICS} harmonics was found within ${tolerance} of the curve. The closest, with ${links} links, is within ${reachable}: raise the tolerance to that, or simplify the curve.`,
  };
}
