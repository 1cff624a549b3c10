/* PLACEHOLDER: gives a figure's parts their thickness, for the scene and for GLB alike. The types stay. */
import type { Vec3 } from '../../geometry/vector';
import type { Figure, Owner } from '../model/figure';

export type Primitive = (
  | { readonly shape: 'cylinder'; readonly from: Vec3; readonly to: Vec3; readonly radius: number }
  | { readonly shape: 'sphere'; readonly centre: Vec3; readonly radius: number }
  /** `side` leads at right angles from the centre line to the middle of a face. The section is square. */
  | { readonly shape: 'box'; readonly from: Vec3; readonly to: Vec3; readonly side: Vec3 }
  | { readonly shape: 'triangle'; readonly corners: readonly [Vec3, Vec3, Vec3] }
) & { readonly paint: Owner | 'steel' | 'motor' | 'lock' };

/** The same primitives in the same order for figures with the same parts. */
export function primitivesOf(_figure: Figure, _size: number): Primitive[] {
  return [];
}
