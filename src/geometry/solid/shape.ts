import type { Line } from '../line';
import type { Pose } from '../pose';
import type { Vec3 } from '../vector';

export type Point2 = readonly [number, number];

/**
 * A solid as a recipe of plain data. One kernel turns it into triangles, and another into true cylinders for CAD.
 * Outlines are simple polygons, in either sense.
 */
export type Shape =
  | { readonly kind: 'ball'; readonly centre: Vec3; readonly radius: number }
  | { readonly kind: 'cylinder'; readonly from: Vec3; readonly to: Vec3; readonly radius: number }
  /** Each corner of the profile is a radius and a place along the axis. */
  | { readonly kind: 'revolved'; readonly axis: Line; readonly profile: readonly Point2[] }
  /** The outline lies in the frame's xy plane, and is drawn out from there along its z. */
  | {
      readonly kind: 'prism';
      readonly frame: Pose;
      readonly outline: readonly Point2[];
      readonly height: number;
    }
  | { readonly kind: 'union' | 'intersection'; readonly shapes: readonly Shape[] }
  | {
      readonly kind: 'difference';
      readonly shape: Shape;
      readonly cuts: readonly Shape[];
      /** Further cuts that only mark the surface, and may be left out. */
      readonly engraving?: readonly Shape[];
    };
