/* What solving a design gives. All of it is plain data, so it can leave a worker. */
import type { Bodies } from '../bodies/bodies';
import type { Build } from '../bodies/build';
import type { Clearance } from '../bodies/clearance';
import type { Stations } from '../bodies/stations';
import type { Cycle } from '../four-bar/cycle/cycle';
import type { Passage } from '../four-bar/dyads/defects';
import type { FourBar, Mode } from '../four-bar/four-bar';
import type { Ball } from '../geometry/ball';
import type { Layout } from '../geometry/layout';
import type { Pose } from '../geometry/pose';
import type { LoopVariety } from '../linkage/loop/chain-pairs';
import type { Figures } from '../linkage/loop/figures';
import type { Linkage } from '../linkage/linkage';
import type { Fit, FitStep } from '../motion/curves/fit/fit';
import type { Choice } from './choice';
import type { Coordinate } from './curve/task';
import type { Fault } from './drive/fault';
import type { FactorsReport } from './motion/mechanisms/report';
import type { ScissorChoice } from './scissor/choice';

interface CandidateBase {
  readonly linkage: Linkage;
  /** The drive angle at each pose: rising, from 0 at the first. A curve has none. */
  readonly stops: readonly number[];
  /** The worst miss of the task, relative to its size or in radians. */
  readonly miss: number;
  /** What the ranking goes by: lower is better. */
  readonly cost: number;
}

export interface LoopCandidate extends CandidateBase {
  readonly kind: 'loop';
  readonly name: 'Bennett linkage' | '6R loop';
  readonly variety: LoopVariety;
  /** Put this in a design to get this candidate. */
  readonly choice: Exclude<Choice, ScissorChoice>;
  readonly figures: Figures;
  /** How far the motion stays from the guide poses, as a root mean square length. */
  readonly guideMiss?: number;
  /** For a loop that only comes near its poses. Then `miss` is that of its closure alone. */
  readonly fit?: PoseFit;
  /** For what remains of a two-motor `linkage` while one `motor` is held at `angle`. */
  readonly within?: { readonly linkage: Linkage; readonly motor: 0 | 1; readonly angle: number };
}

/** Lengths in the object's metric: the root mean square distance of the vertices of its inertia ellipsoid. */
export interface PoseFit {
  /** For each pose, at its stop: the miss in the metric, and the distance and the angle of the tool's frame. */
  readonly misses: readonly { readonly metric: number; readonly distance: number; readonly angle: number }[];
  readonly rootMeanSquare: number;
}

export interface ScissorCandidate extends CandidateBase {
  readonly kind: 'scissor';
  /** An open chain of one joint needs no scissor. */
  readonly name: 'scissor' | 'crank';
  readonly layout: Layout['kind'];
  readonly choice: ScissorChoice;
  /** At home. `reach` and `thinnest` are those of `Shape`, in radii of the task. */
  readonly figures: {
    readonly across: number;
    readonly reach: number;
    readonly thinnest?: number;
    readonly speedRatio: number;
  };
  /** The joints of the open chain, which is also the number of cells. */
  readonly chainJoints: number;
  /** The drive angles at which a planar or spherical scissor could switch mode. */
  readonly flatPositions: readonly number[];
  readonly droppedRungs: readonly number[];
}

/** Any other mechanism: with sliders, merged axes, spare freedom or two motors. See `takesBodies`. */
export interface MechanismCandidate extends CandidateBase {
  readonly kind: 'mechanism';
  /** Such as "Goldberg 5R loop". */
  readonly name: string;
  readonly layout: Layout['kind'];
  readonly choice: Exclude<Choice, ScissorChoice>;
  readonly figures: { readonly across: number; readonly speedRatio: number };
  /** Its degrees of freedom. Beyond the number of its motors, they do not determine its motion. */
  readonly mobility: number;
}

/** A four-bar of any form. Its drive angle is the phase of `cycle`, and `settingAt` gives the input and the mode. */
export interface FourBarCandidate extends CandidateBase {
  readonly kind: 'four-bar';
  /** Such as "slider-crank". */
  readonly name: string;
  readonly layout: Layout['kind'];
  readonly choice: Exclude<Choice, ScissorChoice>;
  /** `speedRatio` is sampled, and for a rocker it is against the phase. */
  readonly figures: { readonly across: number; readonly speedRatio: number };
  readonly fourBar: FourBar;
  /** At home. */
  readonly mode: Mode;
  /** From the four-bar's own frame into the world. */
  readonly frame: Pose;
  readonly cycle: Cycle;
  /** For a function generator: its structural error, in degrees or else in tangents of half the angle. */
  readonly generates?: {
    readonly exact: boolean;
    readonly rms: number;
    readonly max: number;
    readonly inDegrees: boolean;
  };
  /** For one that guides a body: how it gets from pose to pose. With a defect, `stops` need not rise or be complete. */
  readonly passage?: Pick<Passage, 'defect' | 'astray' | 'crank' | 'level' | 'transmission'>;
  /** For one that only comes near its poses. */
  readonly fit?: PoseFit;
}

/** One linkage that does the task. */
export type Candidate = LoopCandidate | ScissorCandidate | MechanismCandidate | FourBarCandidate;

/** The rational curve that the linkage draws. */
export interface CurveReport {
  readonly degree: number;
  readonly circularity: number;
  readonly layout: Layout;
  readonly ball: Ball;
  /** For a stroke: its fit, and the fingerprint of the task that it was made for. */
  readonly fit?: Fit & { readonly task: string };
  /** For a stroke: what more or fewer links would give, by rising links. Missing from a preview. */
  readonly steps?: readonly FitStep[];
}

/** Bars and pins as shown. `clearance` is missing while the proof has yet to catch up. */
export interface ShownBuild extends Pick<Build, 'lacks' | 'thickest'> {
  readonly stations: Stations;
  readonly bodies: Bodies;
  readonly clearance?: Clearance;
}

/** The design asks for a stand, and none was found for its ground link. */
export interface NoStand {
  /** Ids of a ground link and a drive for which one was found. */
  readonly instead?: { readonly ground: string; readonly drive: string };
}

export interface Solved {
  readonly outcome: 'solved';
  readonly chosen: Candidate;
  /** Best first, `chosen` among them as the same object. Empty in a preview, which ranks nothing. */
  readonly candidates: readonly Candidate[];
  /** The field of the design that named `chosen`. Without it the ranking did. */
  readonly named?: 'choice' | 'kept';
  readonly build?: ShownBuild;
  readonly noStand?: NoStand;
  readonly curve?: CurveReport;
  /** For a motion: its factorizations, numbered as in the choice of `chosen`. */
  readonly factors?: FactorsReport;
  /** Why three or four poses got a scissor and no loop. */
  readonly noLoop?: Unsolved;
  /**
   * The design's `mounting` has changed the ground or the tool, so the tool no longer does the task. `chosen` is
   * mounted; its `miss`, `fit`, `cost` and all figures but `speedRatio` still tell of the linkage as found.
   */
  readonly offTask?: boolean;
  /** Fields of `mounting` that do not suit this linkage. It is mounted as if they were not there. */
  readonly mountingFaults?: readonly Fault[];
  /** In a result so far: how much of the search is done, from 0 to 1. */
  readonly progress?: number;
  /** The axes are found, and the search for bodies is still going on. */
  readonly seekingBodies?: boolean;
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
  | 'no-fit'
  | 'no-cubic'
  | 'out-of-order'
  | 'degenerate'
  | 'no-curve'
  | 'out-of-tolerance'
  | 'bad-formula'
  | 'bad-motion'
  | 'bad-lines'
  | 'no-bennett'
  | 'no-dyads'
  | 'no-link'
  | 'cannot-assemble'
  | 'rigid'
  | 'unbounded'
  | 'past-limit';

export interface Unsolved {
  readonly outcome: 'unsolved';
  readonly cause: ObstacleCause;
  /** What happened and what to do, in the designer's words. */
  readonly message: string;
  /** Whether the input itself is at fault, as opposed to valid input for which nothing was found. */
  readonly badInput?: boolean;
  /** For a formula: the characters at fault. */
  readonly place?: { readonly coordinate?: Coordinate; readonly from: number; readonly to: number };
  /** For an unbounded curve: a `range` of t that is bounded. */
  readonly boundedPiece?: readonly [number, number];
}

export type Solution = Solved | Unsolved;

/** The smallest move found of one pose after which a good linkage exists. */
export interface Suggestion {
  readonly index: number;
  readonly pose: Pose;
  /** A good linkage for the moved poses, to draw as a ghost. */
  readonly candidate: Candidate;
}
