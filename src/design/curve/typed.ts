import type { RationalCurve } from '../../motion/curves/rational-curve';
import type { Unsolved } from '../solution';
import type { CurveTask } from './task';

/** The curve of a task's formulas, or what is wrong with them. */
export function typedCurve(_task: CurveTask): RationalCurve | Unsolved {
  return { outcome: 'unsolved', cause: 'no-curve', message: 'This release does not draw formulas.' };
}
