/*
 * What a train draws, and how that changes with it. All joints turn at the drive's speed, and each has an arm that
 * leads to the next or to the pen. No arm touches the harmonics above its own place, not even by rounding.
 */
import { basisAcross, cross, tilt, unit, type Vec3 } from '../../../geometry/vector';
import { noTerms, type Terms, topOf, vectorAt } from './terms';

export function trainTerms(axes: readonly Vec3[], arms: readonly Vec3[]): Terms {
  return axes.reduceRight((inner, axis, joint) => carried([axis], shifted(inner, arms[joint])), noTerms(0));
}

/** By two amounts for each direction. */
export const tilted = (directions: readonly Vec3[], step: ArrayLike<number>): Vec3[] =>
  directions.map((direction, i) => unit(tilt(direction, step[2 * i], step[2 * i + 1])));

/** How the terms change with each amount of `tilted`. A tilt T of an axis changes its turn R into T R T⁻¹. */
export function tiltRates(axes: readonly Vec3[], arms: readonly Vec3[]): Terms[] {
  const rates: Terms[] = [];
  for (let joint = axes.length - 1, inner = noTerms(0); joint >= 0; joint--) {
    const [axis, before] = [axes[joint], shifted(inner, arms[joint])];
    const after = (inner = carried([axis], before));
    const ofJoint = basisAcross(axis).map((way) => {
      const pivot = cross(axis, way);
      const rate = swung(pivot, after);
      carried([axis], swung(pivot, before)).forEach((term, at) => (rate[at] -= term));
      return carried(axes.slice(0, joint), rate);
    });
    rates.unshift(...ofJoint);
  }
  return rates;
}

/** How the terms change as the last joint's arm does. */
export const armRate = (axes: readonly Vec3[], change: Vec3): Terms =>
  carried(axes, shifted(noTerms(0), change));

function shifted(terms: Terms, by: Vec3): Terms {
  const moved = terms.slice();
  for (let part = 0; part < 3; part++) moved[part] += by[part];
  return moved;
}

/** The velocity of a curve that turns as a whole about `pivot`. */
function swung(pivot: Vec3, terms: Terms): Terms {
  const velocity = new Float64Array(terms.length);
  for (let at = 0; at < terms.length; at += 3) velocity.set(cross(pivot, vectorAt(terms, at)), at);
  return velocity;
}

/** The curve that a moving point draws when these joints carry it. Each adds a harmonic. */
function carried(axes: readonly Vec3[], moving: Terms): Terms {
  const top = topOf(moving) + axes.length;
  let [terms, spare] = [noTerms(top), noTerms(top)];
  terms.set(moving);
  for (let joint = axes.length - 1; joint >= 0; joint--) {
    turn(terms, top - 1 - joint, axes[joint], spare.fill(0));
    [terms, spare] = [spare, terms];
  }
  return terms;
}

/** Rodrigues' formula on a series: what lies across the axis goes half a harmonic up, and half a harmonic down. */
// prettier-ignore
function turn(terms: Terms, harmonics: number, axis: Vec3, turned: Terms): void {
  const x = axis[0], y = axis[1], z = axis[2];
  for (let k = 0, at = 0; k <= harmonics; k++, at += 6) {
    const cx = terms[at], cy = terms[at + 1], cz = terms[at + 2], sx = terms[at + 3], sy = terms[at + 4], sz = terms[at + 5];
    const cosineAlong = x * cx + y * cy + z * cz, sineAlong = x * sx + y * sy + z * sz;
    spread(turned, at, k, cx, sx, cosineAlong * x, sineAlong * x, y * cz - z * cy, y * sz - z * sy);
    spread(turned, at + 1, k, cy, sy, cosineAlong * y, sineAlong * y, z * cx - x * cz, z * sx - x * sz);
    spread(turned, at + 2, k, cz, sz, cosineAlong * z, sineAlong * z, x * cy - y * cx, x * sy - y * sx);
  }
}

/** One coordinate of harmonic k, given with its parts along the axis and a quarter turn round it. */
// prettier-ignore
function spread(
  turned: Terms, at: number, k: number,
  cosine: number, sine: number, cosineAlong: number, sineAlong: number, cosineRound: number, sineRound: number,
): void {
  const cosineAcross = cosine - cosineAlong, sineAcross = sine - sineAlong, up = k === 0 ? 1 : 0.5;
  turned[at] += cosineAlong;
  turned[at + 3] += sineAlong;
  turned[at + 6] += up * (cosineAcross - sineRound);
  turned[at + 9] += up * (sineAcross + cosineRound);
  if (k > 0) turned[at - 6] += (cosineAcross + sineRound) / 2;
  if (k > 1) turned[at - 3] += (sineAcross - cosineRound) / 2;
}
