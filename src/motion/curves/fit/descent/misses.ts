/* How a curve misses a stroke, seen from both: from each landmark to the curve, and from even phases to the stroke. */
import { TURN } from '../../../../math/angle';
import type { Landmarks } from '../stroke/target';
import type { Track } from '../stroke/track';
import { evaluate, type Terms } from '../../harmonic/terms';

export interface Misses {
  readonly phases: Float64Array;
  readonly distances: Float64Array;
  /** For each, x, y and z of the step from the stroke to the curve, and of the curve's velocity there. */
  readonly vectors: Float64Array;
}

const jet = new Float64Array(9);

/**
 * The first half are the landmarks'. The second keep the curve from straying between them: each is measured to
 * the piece of the stroke between the landmarks whose phases enclose its own.
 */
export function missesOf(
  terms: Terms,
  track: Track,
  { points, places }: Landmarks,
  passed: Float64Array,
): Misses {
  const count = passed.length - 1;
  const phases = new Float64Array(2 * count);
  const distances = new Float64Array(2 * count);
  const vectors = new Float64Array(12 * count);
  function record(row: number, source: Float64Array, at: number): void {
    let squared = 0;
    for (let part = 0; part < 3; part++) {
      squared += (vectors[6 * row + part] = jet[part] - source[at + part]) ** 2;
      vectors[6 * row + 3 + part] = row === 0 ? 0 : jet[3 + part];
    }
    distances[row] = Math.sqrt(squared);
  }
  for (let i = 0; i < count; i++) {
    evaluate(terms, (phases[i] = passed[i]), jet);
    record(i, points, 3 * i);
  }
  for (let step = 0, i = 0; step < count; step++) {
    const phase = (phases[count + step] = (TURN * (step + 0.5)) / count);
    while (passed[i + 1] < phase) i++;
    evaluate(terms, phase, jet);
    const first = Math.min(Math.floor(places[i]), track.sides - 1);
    track.distanceTo(jet[0], jet[1], jet[2], first, Math.max(first + 1, Math.ceil(places[i + 1])));
    record(count + step, track.nearest, 0);
  }
  return { phases, distances, vectors };
}

export function largestOf({ distances }: Misses): number {
  let largest = Number.MIN_VALUE;
  for (let row = 0; row < distances.length; row++) largest = Math.max(largest, distances[row]);
  return largest;
}

/** The power mean of the distances: the root mean square at 2, and nearer the largest the higher the power. */
export function meanOf(misses: Misses, power: number): number {
  const { distances } = misses;
  const largest = largestOf(misses);
  let sum = 0;
  for (let row = 0; row < distances.length; row++) sum += toPower(distances[row] / largest, power);
  return largest * (sum / distances.length) ** (1 / power);
}

/** For a whole power. Squaring is several times quicker than the general routine. */
export function toPower(base: number, power: number): number {
  let result = 1;
  for (; power > 0; power >>= 1, base *= base) if (power & 1) result *= base;
  return result;
}
