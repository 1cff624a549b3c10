import type { Ball } from '../../geometry/ball';
import type { Layout } from '../../geometry/layout';
import type { Vec3 } from '../../geometry/vector';
import type { ChainFamily } from '../open-chain';

/** A bounded rational curve, in the terms of Li, Schicho and Schröcker (2018). */
export interface RationalCurve {
  /** Even, as the curve is bounded. */
  readonly degree: number;
  /** Half the number of its points on the absolute conic. Each saves two joints of the open chain. */
  readonly circularity: number;
  /** A circle counts as planar. */
  readonly layout: Layout;
  /** Holds the curve, and gives it its centre and radius. */
  readonly ball: Ball;
  /** The point at t = cot(phase / 2). */
  pointAt(phase: number): Vec3;
  /**
   * The open chains of 3 degree / 2 - 2 circularity joints whose tool is at `pointAt`, in coordinates in which
   * `ball` is the unit ball. They keep to the curve's layout unless `spatial` frees them.
   */
  chains(spatial: boolean): ChainFamily;
}
