/*
 * Small symmetric positive definite systems in inner loops, where a general library's set-up would cost more
 * than the arithmetic. Matrices are flat, row after row; only the lower triangle is read.
 */

/**
 * Overwrites the lower triangle of A with L, where A = L Lᵀ. False if A is not positive definite. Entries further
 * than `band` from the diagonal are taken to be zero.
 */
export function factorCholesky(matrix: number[] | Float64Array, size: number, band: number = size): boolean {
  for (let row = 0; row < size; row++) {
    const first = Math.max(0, row - band);
    for (let column = first; column <= row; column++) {
      let entry = matrix[row * size + column];
      for (let k = first; k < column; k++) entry -= matrix[row * size + k] * matrix[column * size + k];
      if (column < row) matrix[row * size + column] = entry / matrix[column * size + column];
      else if (entry > 0) matrix[row * size + row] = Math.sqrt(entry);
      else return false;
    }
  }
  return true;
}

/** Overwrites b with the solution of L Lᵀ x = b, given the result of `factorCholesky`. */
export function solveCholesky(
  lower: number[] | Float64Array,
  values: number[] | Float64Array,
  band: number = values.length,
): void {
  const size = values.length;
  for (let row = 0; row < size; row++) {
    for (let k = Math.max(0, row - band); k < row; k++) values[row] -= lower[row * size + k] * values[k];
    values[row] /= lower[row * size + row];
  }
  for (let row = size - 1; row >= 0; row--) {
    for (let k = row + 1; k < Math.min(size, row + band + 1); k++)
      values[row] -= lower[k * size + row] * values[k];
    values[row] /= lower[row * size + row];
  }
}
