/* Two hulls are as far apart as the origin is from their difference: the hull of all steps from one to the other. */
import { advance, ORIGIN, scale, subtract, type Vec3 } from '../vector';
import { furthestAlong } from './support';

/** A vertex of the difference. */
export interface Corner {
  readonly onFirst: Vec3;
  readonly onSecond: Vec3;
  readonly step: Vec3;
}

export interface Separation {
  /** Of hulls that overlap, minus the shortest shift that parts them. It errs upwards: an overlap is sure. */
  readonly distance: number;
  /** The unit vector along which the second hull gets away from the first soonest. */
  readonly normal: Vec3;
  /** The closest points, or the deepest. */
  readonly onFirst: Vec3;
  readonly onSecond: Vec3;
}

/** Heights below this share of the difference's size are lost in rounding. */
export const FLAT = 1e-12;

/** The corner that lies least far along the direction. */
export function lowestCorner(first: readonly Vec3[], second: readonly Vec3[], direction: Vec3): Corner {
  const onFirst = furthestAlong(first, direction);
  const onSecond = furthestAlong(second, scale(direction, -1));
  return { onFirst, onSecond, step: subtract(onSecond, onFirst) };
}

export function separationAt(
  corners: readonly Corner[],
  weights: ArrayLike<number>,
  distance: number,
  normal: Vec3,
): Separation {
  let onFirst = ORIGIN;
  let onSecond = ORIGIN;
  for (let i = 0; i < corners.length; i++) {
    onFirst = advance(onFirst, corners[i].onFirst, weights[i]);
    onSecond = advance(onSecond, corners[i].onSecond, weights[i]);
  }
  return { distance, normal, onFirst, onSecond };
}

const basis = new Float64Array(9);
const triangle = new Float64Array(9);

/**
 * The point nearest to the origin in the line, plane or space through up to four corners. Its weights are written
 * to `weights`. Gram-Schmidt keeps it accurate for the slivers that nearly parallel edges make.
 */
// prettier-ignore
export function nearestInFlat(corners: readonly Corner[], weights: Float64Array): Vec3 {
  const base = corners[0].step;
  const edges = corners.length - 1;
  let x = base[0], y = base[1], z = base[2];
  for (let i = 0; i < edges; i++) {
    const { step } = corners[i + 1];
    let ex = step[0] - base[0], ey = step[1] - base[1], ez = step[2] - base[2];
    for (let j = 0; j < i; j++) {
      const along = (triangle[3 * j + i] = ex * basis[3 * j] + ey * basis[3 * j + 1] + ez * basis[3 * j + 2]);
      ex -= along * basis[3 * j]; ey -= along * basis[3 * j + 1]; ez -= along * basis[3 * j + 2];
    }
    const height = (triangle[4 * i] = Math.sqrt(ex * ex + ey * ey + ez * ez) || Infinity);
    basis[3 * i] = ex /= height; basis[3 * i + 1] = ey /= height; basis[3 * i + 2] = ez /= height;
    const along = (weights[i + 1] = -(x * ex + y * ey + z * ez));
    x += along * ex; y += along * ey; z += along * ez;
  }
  weights[0] = 1;
  for (let i = edges - 1; i >= 0; i--) {
    for (let j = i + 1; j < edges; j++) weights[i + 1] -= triangle[3 * i + j] * weights[j + 1];
    weights[0] -= weights[i + 1] /= triangle[4 * i];
  }
  return [x, y, z];
}
