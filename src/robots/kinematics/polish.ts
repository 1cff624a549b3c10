/* Newton's method on the constraints, and what their rank says of a root. */
import { factorLu, solveLinear, solveLu } from '../../math/dense/lu';
import { applied, combination, type Matrix, type Vector } from '../../math/dense/matrix';
import { solveLeastSquares, svd } from '../../math/dense/svd';
import { linearise, type Linearised, shifted, type System } from './system';

/** A point this near to every constraint, in the variables' units, is an assembly. */
const ASSEMBLED = 1e-10;
/** Below this, rounding decides the residuals. */
export const ROUNDING = 1e-14;
/** Rounding moves a double root by its square root, and leaves about that of the singular value that should vanish. */
const RANK_LOST = 1e-6;
/** Elimination overstates the least singular value, though not by the ratio of this to `RANK_LOST`. */
const SUSPECT_PIVOT = 1e-3;
/** Singular values below this share of the largest give a step no direction. */
const NO_DIRECTION = 1e-9;
/** At a double root each step only quarters the error. */
const MOST_STEPS = 40;
/** A step must leave no more than this of the error, and is cut short until it does. */
const PROGRESS = 0.95;
const CUTS: Vector = [1, 1 / 2, 1 / 4, 1 / 16];
/** So far along a continuum, even a sixfold root would miss the constraints by more than `ASSEMBLED`. */
const PROBE = 0.05;

export const columnsOf = (rows: Matrix, columns: readonly number[]): Matrix =>
  rows.map((row) => columns.map((column) => row[column]));

/** The assembly near `start` that differs from it only in the `free` variables, if there is one. */
export function polish(system: System, start: Vector, free: readonly number[]): Linearised | undefined {
  let point = linearise(system, start);
  for (let step = 0; point && point.error > ROUNDING && step < MOST_STEPS; step++) {
    const next = improved(system, point, free);
    if (!next) break;
    point = next;
  }
  return point && point.error <= ASSEMBLED ? point : undefined;
}

function improved(system: System, point: Linearised, free: readonly number[]): Linearised | undefined {
  const step = shortestSolution(columnsOf(point.rows, free), point.residuals);
  const offset = point.values.map(() => 0);
  for (let i = 0; i < free.length; i++) offset[free[i]] = step[i];
  for (const cut of CUTS) {
    const next = linearise(system, shifted(system, point.values, offset, -cut));
    if (next && next.error < PROGRESS * point.error) return next;
  }
  return undefined;
}

/** By elimination where that is safe, since it is many times faster. */
function shortestSolution(matrix: Matrix, values: Vector): Vector {
  const surplus = matrix[0].length - matrix.length;
  if (surplus === 0) {
    const lu = factorLu(matrix);
    const solution = lu.leastPivot > RANK_LOST && solveLu(lu, values);
    if (solution) return solution;
  } else if (surplus > 0) {
    const gram = matrix.map((row, i) =>
      applied(matrix, row).map((entry, j) => entry + (i === j ? ROUNDING : 0)),
    );
    const weights = solveLinear(gram, values);
    if (weights) return combination(matrix, weights);
  }
  return solveLeastSquares(svd(matrix), values, NO_DIRECTION);
}

/** The directions, among the `free` variables, in which a root is not held to first order. None at a simple root. */
export function slackAt({ rows }: Linearised, free: readonly number[]): Matrix {
  const square = columnsOf(rows, free);
  if (square.length === free.length && factorLu(square).leastPivot > SUSPECT_PIVOT) return [];
  const { values, right } = svd(square);
  return right.filter((_, i) => values[i] < RANK_LOST);
}

/** Whether roots go on from this one along its slack, or it is an isolated multiple root. */
export function liesOnContinuum(system: System, root: Linearised, free: readonly number[]): boolean {
  return slackAt(root, free).some((direction) => {
    const sizes = direction.map(Math.abs);
    const others = free.toSpliced(sizes.indexOf(Math.max(...sizes)), 1);
    const offset = root.values.map((_, column) => direction[free.indexOf(column)] ?? 0);
    return [PROBE, -PROBE].some((way) => polish(system, shifted(system, root.values, offset, way), others));
  });
}
