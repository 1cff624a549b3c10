/* The singular value decomposition by one-sided Jacobi rotations (Hestenes, 1958), which keeps small values accurate. */
import { combination, identity, inner, type Matrix, norm, transpose, type Vector } from './matrix';

/** A · right[i] = values[i] · left[i]. There is one of each for every column of A, the largest value first. */
export interface Svd {
  readonly values: Vector;
  /** Of length 1, or 0 where the value is 0. */
  readonly left: Matrix;
  /** An orthonormal basis, so those of value 0 span the null space. */
  readonly right: Matrix;
}

/** Convergence is quadratic, and takes about six. */
const MOST_SWEEPS = 30;
/** The cosine between two columns that count as at right angles. */
const SQUARE = 4 * Number.EPSILON;

export const svd = (matrix: Matrix): Svd => svdOfColumns(transpose(matrix));

export function svdOfColumns(given: Matrix): Svd {
  const columns = given.map((column) => column.slice());
  const right = identity(columns.length);
  const noise = Number.EPSILON ** 2 * columns.reduce((total, column) => total + inner(column, column), 0);
  for (let sweep = 0, turned = true; turned && sweep < MOST_SWEEPS; sweep++) {
    turned = false;
    for (let i = 1; i < columns.length; i++) {
      for (let j = 0; j < i; j++) {
        const a = inner(columns[j], columns[j]);
        const b = inner(columns[i], columns[i]);
        const overlap = inner(columns[i], columns[j]);
        if (Math.min(a, b) <= noise || Math.abs(overlap) <= SQUARE * Math.sqrt(a * b)) continue;
        const cotangent = (b - a) / (2 * overlap);
        const tangent = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.sqrt(1 + cotangent ** 2));
        turn(columns[j], columns[i], tangent);
        turn(right[j], right[i], tangent);
        turned = true;
      }
    }
  }
  const lengths = columns.map(norm);
  const order = lengths.map((_, index) => index).toSorted((a, b) => lengths[b] - lengths[a]);
  return {
    values: order.map((index) => lengths[index]),
    left: order.map((index) => columns[index].map((entry) => entry / (lengths[index] || 1))),
    right: order.map((index) => right[index]),
  };
}

function turn(first: number[], second: number[], tangent: number): void {
  const cosine = 1 / Math.sqrt(1 + tangent * tangent);
  const sine = cosine * tangent;
  for (let k = 0; k < first.length; k++) {
    const entry = first[k];
    first[k] = cosine * entry - sine * second[k];
    second[k] = sine * entry + cosine * second[k];
  }
}

/** How many values exceed this share of the largest. */
export const rankOf = ({ values }: Svd, share: number): number =>
  values.filter((value) => value > share * values[0]).length;

/** The shortest x that brings A x nearest to b. Values below this share of the largest count as 0. */
export function solveLeastSquares({ values, left, right }: Svd, b: Vector, share: number = 1e-12): number[] {
  const weights = values.map((value, i) => (value > share * values[0] ? inner(left[i], b) / value : 0));
  return combination(right, weights);
}
