import type { Pose } from '../../geometry/pose';
import type { Configuration } from '../model/robot';

/** A configuration that has been checked against the constraints. Plain data. */
export interface Assembly extends Configuration {
  readonly platform: Pose;
  /** The signs of the mode's elbows, with 0 for a leg that is stretched or folded. */
  readonly workingMode: string;
  /** The names of the limits that it breaks. */
  readonly beyond: readonly string[];
  /** A root at which several solutions merge, or a sample of a continuum. */
  readonly degenerate?: 'double root' | 'self-motion';
}

export interface Assemblies {
  /** In the same order on every run. */
  readonly solutions: readonly Assembly[];
  /** The solutions form a continuum. It says how the robot can move. */
  readonly selfMotion?: string;
  /** The general solver could not settle all of its range. It says why. */
  readonly undecided?: string;
}
