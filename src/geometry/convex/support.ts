import { dot, type Vec3 } from '../vector';

/** The point that lies furthest along the direction. */
export function furthestAlong(points: readonly Vec3[], direction: Vec3): Vec3 {
  let best = points[0];
  let most = -Infinity;
  for (const point of points) {
    const height = dot(point, direction);
    if (height > most) {
      best = point;
      most = height;
    }
  }
  return best;
}

/** How far the points reach along the direction: their hull's support function. */
export function reachAlong(points: readonly Vec3[], direction: Vec3): number {
  let most = -Infinity;
  for (const point of points) most = Math.max(most, dot(point, direction));
  return most;
}
