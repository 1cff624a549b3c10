/*
 * Gauss-Newton equations for the sum of a power of the distances. A miss may slide along the curve for free, which
 * is the tangent distance of Wang, Pottmann and Liu (2006) and is what lets the parametrisation change.
 */
import { addMoments, noTerms, type Terms, topOf } from '../../harmonic/terms';
import { largestOf, type Misses, toPower } from './misses';

/** A miss with less weight than this, where the largest has 1, is left out. */
const WEIGHTLESS = 1e-5;
/** The direction of a miss this small beside the largest says nothing. */
const AIMLESS = 0.01;

export interface NormalEquations {
  /** The lower triangle, row after row. */
  readonly matrix: Float64Array;
  readonly downhill: Float64Array;
  /** The size that the matrix's diagonal would have if nothing could slide. */
  readonly weight: number;
}

export function normalEquations(
  misses: Misses,
  power: number,
  directions: readonly Terms[],
): NormalEquations {
  const sums = sumMisses(misses, power, topOf(directions[0]));
  const columns = termMatrix(sums);
  const size = directions.length;
  const used = directions.map(usedTerms);
  const matrix = new Float64Array(size * size);
  const downhill = new Float64Array(size);
  const image = new Float64Array(sums.gradient.length);
  for (let row = 0; row < size; row++) {
    applyMatrix(columns, directions[row], used[row], image);
    downhill[row] = -sparseDot(directions[row], used[row], sums.gradient);
    for (let column = 0; column <= row; column++) {
      matrix[row * size + column] = sparseDot(directions[column], used[column], image);
    }
  }
  return { matrix, downhill, weight: sums.weight };
}

function usedTerms(direction: Terms): number[] {
  const used: number[] = [];
  for (let at = 0; at < direction.length; at++) if (direction[at] !== 0) used.push(at);
  return used;
}

function sparseDot(sparse: Terms, used: readonly number[], dense: Terms): number {
  let sum = 0;
  for (let i = 0; i < used.length; i++) sum += sparse[used[i]] * dense[used[i]];
  return sum;
}

function applyMatrix(matrix: Float64Array, sparse: Terms, used: readonly number[], image: Terms): void {
  const size = image.length;
  image.fill(0);
  for (let i = 0; i < used.length; i++) {
    const start = used[i] * size;
    const amount = sparse[used[i]];
    for (let at = 0; at < size; at++) image[at] += amount * matrix[start + at];
  }
}

/** Each miss has a 3 by 3 metric. These are the Fourier moments of its entries xx, yy, zz and yz, zx, xy. */
interface Sums {
  readonly diagonal: Terms;
  readonly offDiagonal: Terms;
  readonly gradient: Terms;
  readonly weight: number;
}

// prettier-ignore
function sumMisses(misses: Misses, power: number, harmonics: number): Sums {
  const { phases, distances, vectors } = misses;
  const largest = largestOf(misses);
  const diagonal = noTerms(2 * harmonics), offDiagonal = noTerms(2 * harmonics), gradient = noTerms(harmonics);
  let total = 0;
  for (let row = 0, at = 0; row < phases.length; row++, at += 6) {
    const weight = toPower(distances[row] / largest, power - 2);
    if (weight < WEIGHTLESS) continue;
    total += weight;
    const size = distances[row] + AIMLESS * largest || 1;
    const x = vectors[at] / size, y = vectors[at + 1] / size, z = vectors[at + 2] / size;
    const speed = Math.sqrt(vectors[at + 3] ** 2 + vectors[at + 4] ** 2 + vectors[at + 5] ** 2) || 1;
    let tx = vectors[at + 3] / speed, ty = vectors[at + 4] / speed, tz = vectors[at + 5] / speed;
    // A miss along the tangent is one that could not slide: at an end, a cusp, or a neighbour's phase.
    const overlap = x * tx + y * ty + z * tz;
    tx -= overlap * x; ty -= overlap * y; tz -= overlap * z;

    const cos = Math.cos(phases[row]), sin = Math.sin(phases[row]), steep = power - 2;
    addMoments(gradient, weight * size * x, weight * size * y, weight * size * z, cos, sin);
    addMoments(
      diagonal,
      weight * (1 + steep * x * x - tx * tx), weight * (1 + steep * y * y - ty * ty), weight * (1 + steep * z * z - tz * tz),
      cos, sin,
    );
    addMoments(
      offDiagonal,
      weight * (steep * y * z - ty * tz), weight * (steep * z * x - tz * tx), weight * (steep * x * y - tx * ty),
      cos, sin,
    );
  }
  return { diagonal, offDiagonal, gradient, weight: (total * (power - 1)) / 2 };
}

/** The matrix over all terms. A product of two waves is a sum of two, at the sum and the difference of their orders. */
function termMatrix({ diagonal, offDiagonal, gradient }: Sums): Float64Array {
  const size = gradient.length;
  const matrix = new Float64Array(size * size);
  for (let entry = 0; entry < 9; entry++) {
    const i = Math.floor(entry / 3);
    const j = entry % 3;
    const moments = i === j ? diagonal : offDiagonal;
    const part = i === j ? i : 3 - i - j;
    for (let k = 0; k < size; k += 6) {
      for (let l = 0; l < size; l += 6) {
        const sum = k + l + part;
        const difference = Math.abs(k - l) + part;
        const oddSine = k < l ? -moments[difference + 3] : moments[difference + 3];
        const at = (k + i) * size + l + j;
        matrix[at] = (moments[difference] + moments[sum]) / 2;
        matrix[at + 3] = (moments[sum + 3] - oddSine) / 2;
        matrix[at + 3 * size] = (moments[sum + 3] + oddSine) / 2;
        matrix[at + 3 * size + 3] = (moments[difference] - moments[sum]) / 2;
      }
    }
  }
  return matrix;
}
