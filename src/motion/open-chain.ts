import type { Pose } from '../geometry/pose';
import type { Rotation } from './rotation-factor';

/** Joints in series from the ground to a tool, at t = ∞. Only the common parameter t couples them. */
export interface OpenChain {
  readonly rotations: readonly Rotation[];
  readonly tool: Pose;
}

/** The open chains that do one task. They differ by free choices, which a search turns to a good machine. */
export interface ChainFamily {
  /** How many numbers `chainAt` takes. They are of order one, and all zeros is a fair choice. */
  readonly freedom: number;
  /** Roughly what one call of `chainAt` costs, in microseconds on a laptop. Searches budget their steps by it. */
  readonly effort: number;
  /** Other choices worth starting a search from, where zeros may be far from the best. */
  starts?(): readonly (readonly number[])[];
  /** Undefined where these choices are degenerate. Every chain of a family has the same number of joints. */
  chainAt(choices: readonly number[]): OpenChain | undefined;
}
