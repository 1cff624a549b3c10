import type { JointLaw } from '../../linkage/laws/law';
import type { Arc, FourBar, Mode } from '../four-bar';
import type { JointValues } from '../position';

export interface Cycle {
  readonly fourBar: FourBar;
  /** The values of `Position` at phase zero, which is a regular position, and how each moves from there. */
  readonly home: JointValues;
  readonly laws: readonly [JointLaw, JointLaw, JointLaw, JointLaw];
  /** The turns of the input in a cycle: 1, 2 for a crank that folds once in each, 0 if it goes back and forth. */
  readonly turns: number;
  readonly range: Arc;
  /** The phases at which it folds, so that a real one could go on either way. */
  readonly foldings: readonly number[];
}

export interface Start {
  /** Home is here, or at the nearest regular position. Without it, in the middle of the way. */
  readonly input?: number;
  readonly mode: Mode;
  /** Whether the input sets out falling. */
  readonly backwards?: boolean;
}
