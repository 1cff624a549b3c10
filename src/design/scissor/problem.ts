import type { Pose } from '../../geometry/pose';
import type { Ball } from '../../geometry/ball';
import type { Layout } from '../../geometry/layout';
import type { ChainFamily } from '../../motion/open-chain';

/** A task that a scissor can do. All but `ball` are scaled so that the task fills the unit ball. */
export interface ScissorProblem {
  /** Where the task lies in the world. */
  readonly ball: Ball;
  readonly family: ChainFamily;
  readonly layout: Layout;
  /** The phases at which poses or points are met. */
  readonly stops?: readonly number[];
  /** How far the tool is from where the task wants it at t = cot(phase / 2). */
  missAt(phase: number, tool: Pose): number;
}
