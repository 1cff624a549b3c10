import type { Vec3 } from '../../../geometry/vector';
import type { ClassifiedHarmonics } from '../harmonic/as-rational';

/** A polyline to be drawn. An open one is drawn there and back. */
export interface Stroke {
  readonly points: readonly Vec3[];
  readonly closed: boolean;
}

/** The fewest links that stay within a distance of the stroke, or the best fit with so many harmonics. */
export type FitGoal = { readonly tolerance: number } | { readonly harmonics: number };

/** A harmonic curve that follows a stroke. Plain data, kept in a saved design. */
export interface Fit extends ClassifiedHarmonics {
  /** The largest distance from either of the stroke and the curve to the other, sampled. */
  readonly deviation: number;
  /** Where that is: the point of the stroke, and the point of the curve. */
  readonly worst: readonly [Vec3, Vec3];
  /** What it was asked for, apart from the points: a drag keeps this, and a change of goal does not. */
  readonly request?: string;
}

/** One place on the trade of links against accuracy. Asking for `deviation` as the tolerance gives these links. */
export interface FitStep {
  readonly links: number;
  readonly harmonics: number;
  readonly deviation: number;
}
