import { sideLengths, unrolled } from './polyline';
import { advance, ORIGIN, scale, subtract, type Vec3 } from './vector';

/**
 * The power of a side's length that gives its time. Samples of a smooth curve are followed most closely by chord
 * length. A few points placed by hand overshoot least with Lee's centripetal rule, "Choosing nodes in parametric
 * curve interpolation" (1989).
 */
export const CHORDAL = 1;
export const CENTRIPETAL = 0.5;

/** An end's pull on a spline at least halves at each point, so a closed one is the middle of a longer open one. */
const OVERLAP = 32;

/**
 * The twice differentiable cubic spline through two or more points. It is at point i at
 * place i. An open one ends in parabolas.
 */
export function splineThrough(
  points: readonly Vec3[],
  closed: boolean,
  pace: number,
): (place: number) => Vec3 {
  const lead = closed ? OVERLAP : 0;
  const sides = unrolled(points, closed).length - 1;
  const knots = Array.from(
    { length: sides + 1 + 2 * lead },
    (_, i) => points[(i + lead * (points.length - 1)) % points.length],
  );
  const times = sideLengths(knots).map((side) => side ** pace || 1);
  const bends = secondDerivatives(knots, times);
  return (place) => {
    const side = Math.max(0, Math.min(Math.floor(place), sides - 1));
    const [i, done, left] = [side + lead, place - side, side + 1 - place];
    const sag = times[i] ** 2 / 6;
    const onChord = advance(scale(knots[i], left), knots[i + 1], done);
    const bent = advance(onChord, bends[i], sag * left * (left * left - 1));
    return advance(bent, bends[i + 1], sag * done * (done * done - 1));
  };
}

/** The tridiagonal equations of continuity, by elimination and back substitution. */
function secondDerivatives(knots: readonly Vec3[], times: readonly number[]): Vec3[] {
  const last = times.length;
  const slopes = times.map((time, i) => scale(subtract(knots[i + 1], knots[i]), 6 / time));
  const [bends, couplings] = [[ORIGIN], [-1]];
  for (let i = 1; i < last; i++) {
    const pivot = 2 * (times[i - 1] + times[i]) - times[i - 1] * couplings[i - 1];
    couplings.push(times[i] / pivot);
    bends.push(scale(advance(subtract(slopes[i], slopes[i - 1]), bends[i - 1], -times[i - 1]), 1 / pivot));
  }
  bends.push(last > 1 ? scale(bends[last - 1], 1 / (1 + couplings[last - 1])) : ORIGIN);
  for (let i = last - 1; i >= 0; i--) bends[i] = advance(bends[i], bends[i + 1], -couplings[i]);
  return bends;
}
