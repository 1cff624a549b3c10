/*
 * The distance of two convex hulls, after Gilbert, Johnson and Keerthi, "A fast procedure for computing the distance
 * between complex objects in three-dimensional space" (1988). The simplex is reduced as in Wolfe, "Finding the
 * nearest point in a polytope" (1976), so its point is at every step one from the first hull to the second.
 */
import { dot, length, scale, subtract, type Vec3 } from '../vector';
import { type Corner, FLAT, lowestCorner, nearestInFlat, type Separation, separationAt } from './difference';
import { penetration } from './penetration';

export type { Separation };

/** Hulls of hundreds of points need about ten. */
const MOST_STEPS = 64;

const weights = new Float64Array(4);
const wanted = new Float64Array(4);

/**
 * How the hulls of two sets of points lie to each other. Either may be flat, a segment or a point. A `guess` at the
 * normal, such as that of a moment ago, saves steps.
 */
export function separation(
  first: readonly Vec3[],
  second: readonly Vec3[],
  guess: Vec3 = subtract(second[0], first[0]),
): Separation {
  const simplex = [lowestCorner(first, second, guess)];
  weights[0] = 1;
  let nearest = simplex[0].step;
  let distance = length(nearest);
  let size = distance;
  for (let step = 0; step < MOST_STEPS && distance > FLAT * size; step++) {
    const corner = lowestCorner(first, second, nearest);
    size = Math.max(size, length(corner.step));
    if (distance - dot(nearest, corner.step) / distance <= FLAT * size) break;
    if (simplex.some(({ onFirst, onSecond }) => onFirst === corner.onFirst && onSecond === corner.onSecond))
      break;
    weights[simplex.push(corner) - 1] = 0;
    nearest = reduce(simplex);
    const before = distance;
    distance = simplex.length === 4 ? 0 : length(nearest);
    if (distance >= before) break;
  }
  return distance > FLAT * size
    ? separationAt(simplex, weights, distance, scale(nearest, 1 / distance))
    : penetration(first, second, separationAt(simplex, weights, 0, nearest));
}

/** Moves `weights` to the simplex's point nearest to the origin, and drops the corners that it does not need. */
function reduce(simplex: Corner[]): Vec3 {
  for (;;) {
    const nearest = nearestInFlat(simplex, wanted);
    let share = 1;
    let spent = -1;
    for (let i = 0; i < simplex.length; i++) {
      if (wanted[i] > 0) continue;
      const toZero = weights[i] / (weights[i] - wanted[i] || 1);
      if (toZero > share) continue;
      share = toZero;
      spent = i;
    }
    for (let i = 0; i < simplex.length; i++) {
      weights[i] = Math.max(0, weights[i] + share * (wanted[i] - weights[i]));
    }
    if (spent < 0) return nearest;
    simplex.splice(spent, 1);
    weights.copyWithin(spent, spent + 1);
  }
}
