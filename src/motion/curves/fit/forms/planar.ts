/*
 * In the plane a closed curve is Σ c_k exp(ikθ), for k from -back to forth. It has max(back, forth) harmonics and
 * circularity |forth - back|, so a term on the longer side costs two links and one on the shorter side four.
 */
import { advance, basisAcross, cross, dot, ORIGIN, scale } from '../../../../geometry/vector';
import type { Plane } from '../stroke/surface';
import { cosineOf, noTerms, resized, sineOf, type Terms, topOf } from '../../harmonic/terms';
import { amountsOf, combine, type Family, type Form, loneHarmonic, nextHarmonics } from './form';

export function planarFamily(plane: Plane): Family {
  return (terms, circularity) => {
    const top = topOf(terms);
    let area = 0;
    for (let k = top - circularity + 1; k <= top; k++) {
      area += dot(cross(cosineOf(terms, k), sineOf(terms, k)), plane.normal);
    }
    const [back, forth] = area >= 0 ? [top - circularity, top] : [top, top - circularity];
    return planarForm(plane, terms, back, forth);
  };
}

/** The form with the fewest links that keeps every term larger than `noise`. */
export function leanestPlanarForm(plane: Plane, terms: Terms, noise: number): Form {
  const top = topOf(terms);
  const reach = (sense: number): number => {
    let k = top;
    while (k > 0 && Math.hypot(...amountsOf(terms, circling(plane, top, sense * k))) <= noise / 2) k--;
    return k;
  };
  const back = reach(-1);
  return planarForm(plane, terms, back, Math.max(reach(1), back === 0 ? 1 : 0));
}

/** The real and the imaginary part of c_k, as orthonormal directions. */
function circling({ normal }: Plane, harmonics: number, k: number): Terms[] {
  const [x, y] = basisAcross(normal).map((axis) => scale(axis, k === 0 ? 1 : Math.SQRT1_2));
  const sense = Math.sign(k);
  return [
    loneHarmonic(harmonics, Math.abs(k), x, scale(y, sense)),
    loneHarmonic(harmonics, Math.abs(k), y, scale(x, -sense)),
  ];
}

function planarForm(plane: Plane, near: Terms, back: number, forth: number): Form {
  const harmonics = Math.max(back, forth);
  const directions = Array.from({ length: back + forth + 1 }, (_, i) => circling(plane, harmonics, i - back));
  const freedoms = directions.flat();
  const ends = [directions[0], directions[back + forth]].filter((_, end) => [back, forth][end] > 0);
  const formOf = (terms: Terms): Form => ({
    terms,
    circularity: Math.abs(forth - back),
    layout: { kind: 'planar', normal: plane.normal },
    name: `${-back} to ${forth}`,
    margin: Math.min(...ends.map((end) => Math.hypot(...amountsOf(terms, end)))),
    directions: () => freedoms,
    moved: (step) => formOf(combine(terms, freedoms, step)),
    grown: () => [
      planarForm(plane, terms, nextHarmonics(back), forth),
      planarForm(plane, terms, back, nextHarmonics(forth)),
    ],
  });
  const level = noTerms(harmonics);
  level.set(advance(ORIGIN, plane.normal, dot(plane.point, plane.normal)));
  return formOf(combine(level, freedoms, amountsOf(resized(near, harmonics), freedoms)));
}
