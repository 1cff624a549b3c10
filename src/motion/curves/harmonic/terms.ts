/* A harmonic curve as one flat array, for inner loops: x, y and z of harmonic k's cosine at 6k, of its sine at 6k + 3. */
import { dot, type Vec3 } from '../../../geometry/vector';
import { TURN } from '../../../math/angle';
import type { HarmonicCurve } from './harmonic-curve';

export type Terms = Float64Array;

export const noTerms = (harmonics: number): Terms => new Float64Array(6 * harmonics + 6);
export const topOf = (terms: Terms): number => terms.length / 6 - 1;

export const vectorAt = (flat: Float64Array, at: number): Vec3 => [flat[at], flat[at + 1], flat[at + 2]];
export const cosineOf = (terms: Terms, k: number): Vec3 => vectorAt(terms, 6 * k);
export const sineOf = (terms: Terms, k: number): Vec3 => vectorAt(terms, 6 * k + 3);

export function amplitudeOf(terms: Terms, k: number): number {
  return Math.sqrt(dot(cosineOf(terms, k), cosineOf(terms, k)) + dot(sineOf(terms, k), sineOf(terms, k)));
}

/** Cut off at, or padded with zeros to, so many harmonics. */
export function resized(terms: Terms, harmonics: number): Terms {
  const result = noTerms(harmonics);
  result.set(terms.subarray(0, result.length));
  return result;
}

export function termsOf({ cosines, sines }: HarmonicCurve): Terms {
  return Float64Array.from(cosines.flatMap((cosine, k) => [...cosine, ...sines[k]]));
}

export function curveOf(terms: Terms): HarmonicCurve {
  const orders = Array.from({ length: topOf(terms) + 1 }, (_, k) => k);
  return { cosines: orders.map((k) => cosineOf(terms, k)), sines: orders.map((k) => sineOf(terms, k)) };
}

/** Fills `jet` with the point at a phase, its velocity and its acceleration. */
// prettier-ignore
export function evaluate(terms: Terms, phase: number, jet: Float64Array): void {
  const stepCos = Math.cos(phase), stepSin = Math.sin(phase);
  let x = terms[0], y = terms[1], z = terms[2], vx = 0, vy = 0, vz = 0, ax = 0, ay = 0, az = 0;
  for (let k = 1, at = 6, cos = stepCos, sin = stepSin; at < terms.length; k++, at += 6) {
    const px = terms[at] * cos + terms[at + 3] * sin;
    const py = terms[at + 1] * cos + terms[at + 4] * sin;
    const pz = terms[at + 2] * cos + terms[at + 5] * sin;
    x += px; y += py; z += pz;
    ax -= k * k * px; ay -= k * k * py; az -= k * k * pz;
    vx += k * (terms[at + 3] * cos - terms[at] * sin);
    vy += k * (terms[at + 4] * cos - terms[at + 1] * sin);
    vz += k * (terms[at + 5] * cos - terms[at + 2] * sin);
    const next = cos * stepCos - sin * stepSin;
    sin = sin * stepCos + cos * stepSin;
    cos = next;
  }
  jet[0] = x; jet[1] = y; jet[2] = z;
  jet[3] = vx; jet[4] = vy; jet[5] = vz;
  jet[6] = ax; jet[7] = ay; jet[8] = az;
}

/** The points at `steps + 1` even phases, from 0 to a full turn, as x, y, z in a row. */
export function sample(terms: Terms, steps: number): Float64Array {
  const [points, jet] = [new Float64Array(3 * steps + 3), new Float64Array(9)];
  for (let step = 0; step <= steps; step++) {
    evaluate(terms, (TURN * step) / steps, jet);
    for (let part = 0; part < 3; part++) points[3 * step + part] = jet[part];
  }
  return points;
}

/** To each harmonic k of `sums`, adds the vector times cos kθ and times sin kθ, given cos θ and sin θ. */
// prettier-ignore
export function addMoments(sums: Terms, x: number, y: number, z: number, stepCos: number, stepSin: number): void {
  for (let at = 0, cos = 1, sin = 0; at < sums.length; at += 6) {
    sums[at] += x * cos; sums[at + 1] += y * cos; sums[at + 2] += z * cos;
    sums[at + 3] += x * sin; sums[at + 4] += y * sin; sums[at + 5] += z * sin;
    const next = cos * stepCos - sin * stepSin;
    sin = sin * stepCos + cos * stepSin;
    cos = next;
  }
}

/** The Fourier series of points at even phases. There must be more than two for each harmonic. */
export function fourierTerms(points: readonly Vec3[], harmonics: number): Terms {
  const sums = noTerms(harmonics);
  points.forEach((point, step) => {
    const phase = (TURN * step) / points.length;
    addMoments(sums, point[0], point[1], point[2], Math.cos(phase), Math.sin(phase));
  });
  return sums.map((sum, at) => (at < 6 ? sum : 2 * sum) / points.length);
}
