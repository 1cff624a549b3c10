import type { Line } from '../geometry/line';
import { cross, length, scale, type Vec3 } from '../geometry/vector';
import type { Complex } from '../math/complex';
import type { Factor } from './motion-polynomial';

/**
 * What a factor t - h does: it turns right-handedly about `axis` by the angle θ with t = re + im · cot(θ / 2),
 * where `root` is the root of its norm in the upper half plane. So θ is 0 at t = ∞.
 */
export interface Rotation {
  readonly axis: Line;
  readonly root: Complex;
}

/** Undefined for a translation. The axis's `point` is the one nearest to the origin. */
export function rotationOf(factor: Factor): Rotation | undefined {
  const vector: Vec3 = [factor[1], factor[2], factor[3]];
  const size = length(vector);
  if (!(size > 0 && size < Infinity)) return undefined;
  // h = h₀ + d - ε (c × d) turns about -d through c.
  const direction = scale(vector, -1 / size);
  const point = scale(cross(direction, [factor[5], factor[6], factor[7]]), 1 / size);
  return { axis: { point, direction }, root: [factor[0], size] };
}

export function factorOf({ axis, root: [re, im] }: Rotation): Factor {
  return [re, ...scale(axis.direction, -im), 0, ...scale(cross(axis.point, axis.direction), im)];
}

/** The same joint, turning the other way, or passed from its far side. */
export function reversed({ axis, root }: Rotation): Rotation {
  return { axis: { point: axis.point, direction: scale(axis.direction, -1) }, root };
}
