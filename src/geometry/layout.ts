import { type Ball, intoBall } from './ball';
import type { Vec3 } from './vector';

/**
 * Where a curve or a motion lives: parallel to a plane, about a sphere's centre, or neither. A linkage in that
 * layout has all its axes along the unit `normal`, or all through the `centre`, or in general position.
 */
export type Layout =
  | { readonly kind: 'planar'; readonly normal: Vec3 }
  | { readonly kind: 'spherical'; readonly centre: Vec3; readonly radius: number }
  | { readonly kind: 'spatial' };

export const SPATIAL: Layout = { kind: 'spatial' };

/** The layout in coordinates in which the ball is the unit ball. */
export function layoutInBall(ball: Ball, layout: Layout): Layout {
  if (layout.kind !== 'spherical') return layout;
  return { kind: 'spherical', centre: intoBall(ball, layout.centre), radius: layout.radius / ball.radius };
}
