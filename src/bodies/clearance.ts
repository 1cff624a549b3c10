import type { BodyRef } from './bodies';

export type BodyPair = readonly [BodyRef, BodyRef];

/** A pair at one drive angle, with the gap between its surfaces there. An overlap is a negative gap. */
export interface Approach {
  readonly pair: BodyPair;
  readonly angle: number;
  readonly gap: number;
}

/** A stretch of the cycle, 0 ≤ from ≤ to ≤ 2π, over which a pair overlaps. */
export interface Collision {
  readonly pair: BodyPair;
  readonly from: number;
  readonly to: number;
}

export interface Clearance {
  /** `clear` is proved by `lowerBound`; `collides` is witnessed by `tightest`; `undecided` is neither. */
  readonly verdict: 'clear' | 'collides' | 'undecided';
  /** No pair comes closer than this at any drive angle. */
  readonly lowerBound: number;
  /** The closest approach found. The true least gap lies between `lowerBound` and its gap. */
  readonly tightest: Approach;
  readonly collisions: readonly Collision[];
}
