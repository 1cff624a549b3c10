import type { Task } from './design';
import type { Units, Vec2 } from './geometry';

/** What `linkwright analyse` prints. The fields that have no type here are in docs/command-line.md. */
export interface Analysis {
  readonly task: Task['kind'];
  readonly units: Units;
  readonly [field: string]: unknown;
}

export interface MotionAnalysis {
  readonly degree: number;
  readonly bounded: boolean;
  /** Whether the motion polynomial is a product of linear factors as it is, without a cofactor. */
  readonly factorizable: boolean;
  /** Lists of factors h of (t - h₁)(t - h₂)…, each 8 numbers. */
  readonly factorizations: readonly (readonly (readonly number[])[])[];
  /** Whether those are all. */
  readonly complete: boolean;
}

type Swing = 'crank' | 'rocker' | '0-rocker' | 'pi-rocker' | 'slider';

export interface FourBarAnalysis {
  readonly assemblable: boolean;
  /** If it moves. */
  readonly input?: Swing;
  readonly output?: Swing;
  /** If it is planar. */
  readonly grashof?: boolean;
  readonly foldings?: number;
}

/** `moving` is in the moving body's frame, and `fixed` in the world's. */
export type Dyad =
  | { readonly type: 'RR'; readonly fixed: Vec2; readonly moving: Vec2; readonly radius: number }
  | { readonly type: 'PR'; readonly moving: Vec2; readonly line: Slide }
  | { readonly type: 'RP'; readonly fixed: Vec2; readonly line: Slide };

interface Slide {
  readonly point: Vec2;
  readonly degrees: number;
}

export interface PlanarPosesAnalysis {
  /** All of them if they are finitely many, as for five poses. */
  readonly dyads: readonly Dyad[];
}
