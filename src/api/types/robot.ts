import type { Formula, Pose } from './geometry';

/** A robot of the catalogue. Whatever is left out takes the robot's own value. */
export interface Robot {
  /** Such as "orthoglide" or "3-rps". */
  readonly robot: string;
  readonly dimensions?: Readonly<Record<string, number>>;
  readonly options?: Readonly<Record<string, string>>;
}

/** One way to put a robot together, with the platform's position and quaternion. Angles are in degrees. */
export interface Assembly extends Pose {
  /** The index of its operation mode. */
  readonly mode: number;
  readonly modeName: string;
  /** A sign for each elbow, with 0 for a leg that is stretched or folded. */
  readonly workingMode: string;
  readonly inputs: readonly number[];
  /** The mode's coordinates of the platform, by name. */
  readonly pose: Readonly<Record<string, number>>;
  readonly passive: Readonly<Record<string, number>>;
  /** 1 at best, and 0 at a singularity. */
  readonly conditioning: number;
  readonly singularity?: 'parallel' | 'serial' | 'parallel and serial' | 'constraint';
  readonly degenerate?: 'double root' | 'self-motion';
  /** The names of the joint limits that it breaks. */
  readonly beyondLimits: readonly string[];
}

export interface Assemblies {
  /** Empty if the robot cannot be assembled so. */
  readonly solutions: readonly Assembly[];
  /** If the solutions are samples of a continuum: how the robot can move. */
  readonly selfMotion?: string;
  /** If there may be more solutions: why the solver could not tell. */
  readonly undecided?: string;
}

/** The platform's position as formulas in t. */
export interface Path {
  readonly x: Formula;
  readonly y: Formula;
  readonly z: Formula;
  readonly range: readonly [from: Formula, to: Formula];
  /** Such as "+++". By default that of the robot's home. */
  readonly workingMode?: string;
}

type Stretch = readonly [from: number, to: number];

export interface PathCheck {
  /** On singularities alone. "free" is proved and wholly within reach; "singular" has a proved instant. */
  readonly verdict: 'free' | 'singular' | 'undecided';
  /** Values of t, in order. Outside the `undecided` stretches there are no others. */
  readonly singularAt: readonly number[];
  readonly undecided: readonly Stretch[];
  readonly outOfReach: readonly Stretch[];
  /** On the joint limits alone. */
  readonly limits: 'respected' | 'broken' | 'undecided';
  readonly workingMode: string;
}
