/* The Hausdorff distance of a harmonic curve and a polyline. */
import { ORIGIN, type Vec3 } from '../../../../geometry/vector';
import { TURN } from '../../../../math/angle';
import type { Fit } from '../fit';
import { amplitudeOf, sample, type Terms, topOf, vectorAt } from '../../harmonic/terms';
import { Track } from './track';

export type Deviation = Pick<Fit, 'deviation' | 'worst'>;

/** The curve's chords stray from it by at most this share of the deviation, which is added to the result. */
const CHORD_SHARE = 0.003;
const MOST_CHORDS = 20_000;

const PROBES_PER_HARMONIC = 48;
/** Probes come this much closer together wherever the distance is near the largest so far. */
const REFINEMENT = 4;
const NEAR_LARGEST = 0.85;

/** `expected` is the deviation roughly, and sets how finely the curve is cut. */
export function measureDeviation(terms: Terms, stroke: Track, expected: number): Deviation {
  const probes = PROBES_PER_HARMONIC * (topOf(terms) + 2);
  let acceleration = 0;
  for (let k = 1; k <= topOf(terms); k++) acceleration += k * k * amplitudeOf(terms, k);
  const needed = TURN * Math.sqrt(acceleration / (8 * CHORD_SHARE * expected || 1));
  const chords = Math.min(MOST_CHORDS, Math.ceil(Math.max(probes, needed)));
  const curve = new Track(sample(terms, chords));

  const missed = farthest(stroke, curve, stroke.length / probes);
  const strayed = farthest(curve, stroke, stroke.length / probes);
  return {
    deviation: Math.max(missed.distance, strayed.distance) + (acceleration * (TURN / chords) ** 2) / 8,
    worst: missed.distance >= strayed.distance ? [missed.from, missed.to] : [strayed.to, strayed.from],
  };
}

interface Gap {
  readonly distance: number;
  readonly from: Vec3;
  readonly to: Vec3;
}

/** Probes every point of `from`, and its sides at the spacing. Only a possible record needs a full search. */
function farthest(from: Track, to: Track, spacing: number): Gap {
  const { points, lengths } = from;
  let widest: Gap = { distance: -1, from: ORIGIN, to: ORIGIN };
  for (let side = 0, at = 0; side < from.sides; side++, at += 3) {
    const stride = spacing / (lengths[side + 1] - lengths[side]);
    for (let share = 0; share < 1;) {
      const x = points[at] + share * (points[at + 3] - points[at]);
      const y = points[at + 1] + share * (points[at + 4] - points[at + 1]);
      const z = points[at + 2] + share * (points[at + 5] - points[at + 2]);
      let distance = to.distanceAhead(x, y, z);
      if (distance > widest.distance) distance = to.distanceTo(x, y, z);
      if (distance > widest.distance) widest = { distance, from: [x, y, z], to: vectorAt(to.nearest, 0) };
      share += distance > NEAR_LARGEST * widest.distance ? stride / REFINEMENT : stride;
    }
  }
  return widest;
}
