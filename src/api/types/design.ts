import type { Axis, Formula, Pose, Units, Vec2, Vec3 } from './geometry';
import type { Path, Robot } from './robot';

/** A design file's content. Fields of the type `object` are checked when they are used: see docs/files.md. */
export interface Design {
  readonly format?: 'linkwright-design';
  readonly version?: number;
  readonly name?: string;
  /** Of every length that goes in or comes out. Millimetres by default. */
  readonly units?: Units;
  readonly task: Task;
  /** Asks for bars and pins that are proved clear. Without it the result is axes alone. */
  readonly bodies?: Bodies;
  /** A candidate's `choice`, from the analysis. Without it the best one is taken. */
  readonly choice?: object;
  readonly surroundings?: object;
  readonly workshop?: object;
  readonly mounting?: object;
  readonly trajectory?: object;
  /** The result, as a saved design records it. */
  readonly kept?: object;
}

interface Bodies {
  readonly barRadius: number;
  readonly gap?: number;
  readonly hinges?: Readonly<Record<string, number>>;
  readonly joints?: object;
  readonly stand?: object;
  readonly object?: boolean;
}

/** Angles are in degrees. */
export type Task =
  | PosesTask
  | CurveTask
  | MotionTask
  | FourBarTask
  | OtherTask
  | { readonly kind: 'points'; readonly points: readonly Vec3[] }
  | { readonly kind: 'lines'; readonly lines: readonly Axis[] }
  | { readonly kind: 'four-bar-poses'; readonly poses: readonly PlanarPose[] }
  | ({ readonly kind: 'robot-path' } & Robot & Path)
  | RobotTask;

type PlanarPose = readonly [x: number, y: number, degrees: number];

interface PosesTask {
  readonly kind: 'poses';
  readonly poses: readonly Pose[];
  /** Through all poses in order, which is the default, or near them with one loop. */
  readonly method?: 'exact' | 'fit';
  readonly guides?: readonly Pose[];
  readonly object?: object;
  readonly orientationWeight?: number;
  readonly held?: number;
}

/** Either formulas, or `points` to be fitted. */
interface CurveTask {
  readonly kind: 'curve';
  readonly x?: Formula;
  readonly y?: Formula;
  readonly z?: Formula;
  readonly range?: readonly [from: number, to: number];
  readonly points?: readonly (Vec2 | Vec3)[];
  readonly smooth?: boolean;
  readonly closed?: boolean;
  readonly tolerance?: number;
  readonly harmonics?: number;
  readonly layout?: 'auto' | 'spatial';
}

/** Either `coefficients` or a `formula`. */
interface MotionTask {
  readonly kind: 'motion';
  /** Dual quaternions of 8 numbers, constant term first. Text such as "65/31" is exact. */
  readonly coefficients?: readonly (readonly (number | string)[])[];
  readonly formula?: string;
  readonly convention?: 'minus' | 'plus';
}

interface FourBarTask {
  readonly kind: 'four-bar';
  readonly lengths: readonly [input: number, coupler: number, output: number, ground: number];
  readonly form?: 'planar' | 'spherical' | 'rssr' | 'slider-crank' | 'double-slider';
  readonly radius?: number;
  readonly offsets?: Vec2;
  readonly twist?: number;
  readonly offset?: number;
  readonly slant?: number;
  readonly mode?: 1 | -1;
  readonly input?: number;
  readonly couplerPoint?: Vec2;
  readonly frame?: Pose;
}

interface RobotTask extends Robot {
  readonly kind: 'robot';
  readonly inputs?: readonly number[];
  readonly assembly?: object;
  readonly workingMode?: string;
  readonly study?: string;
  readonly studies?: Readonly<Record<string, Readonly<Record<string, number | string>>>>;
}

/** The fields are those of the design file, and are checked when they are used. */
interface OtherTask {
  readonly kind:
    'open-chain' | 'bennett' | 'multi-bennett' | 'ruled-surface' | 'four-bar-function' | 'planar-platform';
  readonly [field: string]: unknown;
}
