/* What solving a design gives. All of it is plain data, so it can leave a worker. */
import type { Bodies } from '../bodies/bodies';
import type { Clearance } from '../bodies/clearance';
import type { Stations } from '../bodies/stations';
import type { Pose } from '../geometry/pose';
import type { LoopVariety } from '../linkage/loop/chain-pairs';
import type { Figures } from '../linkage/loop/figures';
import type { Linkage } from '../linkage/linkage';
import type { LoopChoice } from './poses/choice';

/** One linkage that does the task. */
export interface Candidate {
  readonly name: 'Bennett linkage' | '6R loop';
  readonly variety: LoopVariety;
  /** Put this in a design to get this candidate. */
  readonly choice: LoopChoice;
  readonly linkage: Linkage;
  /** The drive angle at each pose: rising, from 0 at the first. */
  readonly stops: readonly number[];
  /** The worst miss of a pose, relative to the poses' span or in radians. */
  readonly miss: number;
  readonly figures: Figures;
  /** How far the motion stays from the guide poses, as a root mean square length. */
  readonly guideMiss?: number;
  /** What the ranking goes by: lower is better. */
  readonly cost: number;
}

/** Bars and pins as shown. `clearance` is missing while the proof has yet to catch up. */
export interface ShownBuild {
  readonly stations: Stations;
  readonly bodies: Bodies;
  readonly clearance?: Clearance;
}

export interface Solved {
  readonly outcome: 'solved';
  readonly chosen: Candidate;
  /** Best first, `chosen` among them as the same object. Empty in a preview, which ranks nothing. */
  readonly candidates: readonly Candidate[];
  readonly build?: ShownBuild;
}

export type ObstacleCause =
  | 'too-few-poses'
  | 'too-many-poses'
  | 'repeated-pose'
  | 'one-orientation'
  | 'planar'
  | 'spherical'
  | 'parallel-turns'
  | 'pure-shift'
  | 'pure-turn'
  | 'no-cubic'
  | 'out-of-order'
  | 'degenerate';

export interface Unsolved {
  readonly outcome: 'unsolved';
  readonly cause: ObstacleCause;
  /** What happened and what to do, in the designer's words. */
  readonly message: string;
}

export type Solution = Solved | Unsolved;

/** The smallest move found of one pose after which a good linkage exists. */
export interface Suggestion {
  readonly index: number;
  readonly pose: Pose;
  /** A good linkage for the moved poses, to draw as a ghost. */
  readonly candidate: Candidate;
}
