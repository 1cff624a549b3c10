import { nearestTurn } from '../../math/angle';
import type { JointLaw } from './law';
import { type Term, waveAt, type WaveLaw } from './wave-law';

export const QUARTER = Math.PI / 2;

/**
 * No less than the whole way, there and back added up, that the joint covers between two phases: in radians, or as a
 * length for a slider. It is rigorous but for rounding, since each term is monotone between quarter turns, and it
 * shrinks in proportion to the span. An RSSR has no bodies to prove, and gets Infinity.
 */
export function travelBound(law: JointLaw, from: number, to: number): number {
  if (law.kind !== 'waves') return Infinity;
  const stations = stationsBetween(law, from, to);
  return law.terms.reduce((sum, term, index) => {
    if (law.weights[index] === 0) return sum;
    const angles = stations.map((t) => angleOf(law, term, t));
    const way = angles.slice(1).reduce((covered, angle, step) => covered + Math.abs(angle - angles[step]), 0);
    // A sine or cosine changes by no more than its angle.
    return sum + Math.abs(law.weights[index]) * way;
  }, 0);
}

/** The rising values of t at two phases, and at the quarter turns between them. */
export function stationsBetween(law: WaveLaw, from: number, to: number): number[] {
  const [first, last] = [from, to].map((phase) => law.start + law.pace * phase).sort((a, b) => a - b);
  const stations = [first];
  for (let quarter = Math.floor(first / QUARTER) + 1; quarter * QUARTER < last; quarter++)
    stations.push(quarter * QUARTER);
  stations.push(last);
  return stations;
}

function angleOf({ start }: WaveLaw, { y, x, home, winding }: Term, t: number): number {
  const [cosine, sine] = [Math.cos(t), Math.sin(t)];
  const half = Math.atan2(waveAt(y, cosine, sine), waveAt(x, cosine, sine));
  return 2 * nearestTurn(half, home + winding * (t - start));
}
