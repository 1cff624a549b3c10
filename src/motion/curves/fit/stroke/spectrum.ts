/* Points that are samples of a harmonic curve at even phases give that curve away. */
import { distance, type Vec3 } from '../../../../geometry/vector';
import {
  amplitudeOf,
  fourierTerms,
  resized,
  sample,
  type Terms,
  topOf,
  vectorAt,
} from '../../harmonic/terms';

/** Fewer points are a polygon's corners, although those of a regular one are samples of a circle. */
const FEWEST_SAMPLES = 16;
/** Two would fit any points at all. Three keep stars and gears, whose teeth repeat that often, polygons. */
const SAMPLES_PER_HARMONIC = 3;
/** The top harmonic stands this far above all that the series leaves over. */
const CLEAR_OF_NOISE = 30;
const ROUNDING = 1e-13;

export interface Spectrum {
  readonly terms: Terms;
  /** What is no larger than this cannot be told from the points' own rounding. */
  readonly noise: number;
}

/** The series of a closed tour's points, if it ends abruptly. */
export function spectrumOf(tour: readonly Vec3[], mostHarmonics: number): Spectrum | undefined {
  if (tour.length < FEWEST_SAMPLES) return undefined;
  const all = fourierTerms(tour, Math.min(mostHarmonics, Math.floor(tour.length / SAMPLES_PER_HARMONIC)));
  const noise = Math.max(ROUNDING, worstSample(all, tour).miss);
  let top = topOf(all);
  while (top > 0 && amplitudeOf(all, top) <= noise) top--;
  if (top === 0 || amplitudeOf(all, top) < CLEAR_OF_NOISE * noise) return undefined;
  return { terms: resized(all, top), noise };
}

/** The point that is farthest from the curve's point at its own even phase. */
export function worstSample(terms: Terms, tour: readonly Vec3[]): { miss: number; pair: [Vec3, Vec3] } {
  const drawn = sample(terms, tour.length);
  const misses = tour.map((point, i) => distance(point, vectorAt(drawn, 3 * i)));
  const worst = misses.reduce((most, miss, i) => (miss > misses[most] ? i : most), 0);
  return { miss: misses[worst], pair: [tour[worst], vectorAt(drawn, 3 * worst)] };
}
