import { type Line, placeNearest, pointAlong } from '../geometry/line';
import { dot, subtract, type Vec3 } from '../geometry/vector';
import { factorCholesky, solveCholesky } from '../math/cholesky';

/**
 * The weight of a faint pull towards the anchor, against 1 for each bar. It settles parallel axes, along which a
 * loop could slide freely, and is too weak to matter otherwise.
 */
const FAINT_PULL = 1e-9;

/**
 * The same axes, each with its `point` moved to where the bars between `neighbours` have the least sum of
 * squared lengths: Li, Nawratil, Rist and Hensel (2020), section 5.1, step 1.
 */
export function seatHinges(
  axes: readonly Line[],
  neighbours: readonly (readonly [number, number])[],
  anchor: Vec3,
  pull: number = FAINT_PULL,
): Line[] {
  const count = axes.length;
  const matrix = new Array<number>(count * count).fill(0);
  const places = axes.map((axis) => pull * placeNearest(axis, anchor));
  for (let i = 0; i < count; i++) matrix[i * count + i] = pull;
  for (const [i, j] of neighbours) {
    const offset = subtract(axes[j].point, axes[i].point);
    matrix[i * count + i] += 1;
    matrix[j * count + j] += 1;
    matrix[Math.max(i, j) * count + Math.min(i, j)] -= dot(axes[i].direction, axes[j].direction);
    places[i] += dot(offset, axes[i].direction);
    places[j] -= dot(offset, axes[j].direction);
  }
  const band = neighbours.reduce((widest, [i, j]) => Math.max(widest, Math.abs(i - j)), 0);
  if (!factorCholesky(matrix, count, band)) return [...axes];
  solveCholesky(matrix, places, band);
  return axes.map((axis, i) => ({ point: pointAlong(axis, places[i]), direction: axis.direction }));
}
