import { advance, dot, length, type Vec3 } from '../../../geometry/vector';
import { areMated, coreOffset, type Piece } from '../pieces';

/** A way that leans towards a face by less than this sine runs along it. */
export const ALONG = 1e-6;
/** A gap of this share of the two radii is a touch. */
const TOUCH = 1e-4;
/** A way that is not settled after this many advances grazes, and counts as a hit. */
const ADVANCES = 24;

/**
 * Whether a piece, drawn out of its place in a direction and on for ever, hits another. Their distance is convex
 * along the way, so it is safe to advance until the plane between them is met, and a gap that stops shrinking
 * never shrinks again. No place on the way is skipped.
 *
 * Round a joint the envelopes of two links overlap though the parts do not. Such pieces may only move apart.
 */
export function slidesInto(moving: Piece, direction: Vec3, fixed: Piece): boolean {
  const reach = moving.radius + fixed.radius;
  let piece = moving;
  for (let step = 0; step < ADVANCES; step++) {
    const offset = coreOffset(piece, fixed);
    const apart = length(offset);
    const closing = dot(offset, direction);
    if (closing <= ALONG * apart) return false;
    if (apart <= (1 + TOUCH) * reach) return !areMated(moving, fixed);
    const travel = ((apart - reach) * apart) / closing;
    piece = { ...moving, points: piece.points.map((point) => advance(point, direction, travel)) };
  }
  return true;
}
