/* Closed curves in space. A top harmonic that is a circle, not an ellipse, gives circularity 1 and saves four links. */
import { SPATIAL } from '../../../../geometry/layout';
import {
  add,
  cross,
  dot,
  length,
  ORIGIN,
  perpendicular,
  scale,
  subtract,
  unit,
  UNIT_AXES,
  type Vec3,
} from '../../../../geometry/vector';
import { amplitudeOf, cosineOf, resized, sineOf, type Terms, topOf } from '../../harmonic/terms';
import { combine, type Form, loneHarmonic, nextHarmonics } from './form';

/** Below this sine of their angle, a cosine and a sine term span no plane that rounding would leave alone. */
const PARALLEL = 1e-6;
/** What is left, in the unit ball, of a term that vanishes but for rounding. */
const EXACT = 1e-11;

/** `normal` is that of the top harmonic's circle, for when the terms have none. */
export function spatialForm(near: Terms, circularity: number, normal?: Vec3): Form {
  const top = topOf(near);
  const circular = circularity > 0;
  const axis = circular ? topNormal(near, normal) : ORIGIN;
  const terms = circular ? withCircularTop(near, axis) : near;
  const straight = (k: number, along: Vec3): Terms[] => [
    loneHarmonic(top, k, along, ORIGIN),
    ...(k > 0 ? [loneHarmonic(top, k, ORIGIN, along)] : []),
  ];
  function topDirections(): Terms[] {
    if (!circular) return UNIT_AXES.flatMap((along) => straight(top, along));
    const x = perpendicular(axis);
    const y = cross(axis, x);
    return [loneHarmonic(top, top, x, y), loneHarmonic(top, top, y, scale(x, -1)), ...straight(top, axis)];
  }
  let freedoms: Terms[] | undefined;
  const directions = (): Terms[] =>
    (freedoms ??= [
      ...Array.from({ length: top }, (_, k) => UNIT_AXES.flatMap((along) => straight(k, along))).flat(),
      ...topDirections(),
    ]);
  return {
    terms,
    circularity: circular ? 1 : 0,
    layout: SPATIAL,
    name: `${top}${circular ? ', circular' : ''}`,
    margin: marginOf(terms, circular ? 1 : 0),
    directions,
    moved: (step) => spatialForm(combine(terms, directions(), step), circularity, axis),
    grown(): Form[] {
      if (circular) return [spatialForm(terms, 0)];
      const larger = resized(terms, nextHarmonics(top));
      const circles = [1, -1].map((sense) => spatialForm(larger, 1, scale(topNormal(terms), sense)));
      return [...circles.map((form, i) => ({ ...form, name: `${form.name} ${i}` })), spatialForm(larger, 0)];
    },
  };
}

/**
 * The circularity is the number of leading terms that vanish in the series of |point|², up to the harmonics.
 * Beyond 1 it is only found, in terms that have it exactly, and a step would lose it.
 */
export function leanestSpatialForm(terms: Terms, noise: number): Form {
  let circularity = 0;
  while (circularity < topOf(terms) && marginOf(terms, circularity) <= EXACT) circularity++;
  if (circularity <= 1) return spatialForm(terms, marginOf(terms, 0) <= noise ? 1 : 0);
  return { ...spatialForm(terms, 0), circularity, margin: marginOf(terms, circularity) };
}

/** The term of |point|² that is `depth` below the leading one, over the top harmonic's amplitude. */
function marginOf(terms: Terms, depth: number): number {
  const top = topOf(terms);
  if (depth >= top) return amplitudeOf(terms, top);
  let [real, imaginary] = [0, 0];
  for (let i = 0; i <= depth; i++) {
    const [k, l] = [top - i, top - depth + i];
    real += dot(cosineOf(terms, k), cosineOf(terms, l)) - dot(sineOf(terms, k), sineOf(terms, l));
    imaginary += dot(cosineOf(terms, k), sineOf(terms, l)) + dot(sineOf(terms, k), cosineOf(terms, l));
  }
  const amplitude = amplitudeOf(terms, top);
  return Math.min(amplitude, Math.hypot(real, imaginary) / (amplitude || 1));
}

function topNormal(terms: Terms, otherwise?: Vec3): Vec3 {
  const [cosine, sine] = [cosineOf(terms, topOf(terms)), sineOf(terms, topOf(terms))];
  const normal = cross(cosine, sine);
  if (length(normal) > PARALLEL * amplitudeOf(terms, topOf(terms)) ** 2) return unit(normal);
  const longer = length(cosine) > length(sine) ? cosine : sine;
  return length(longer) > 0 ? perpendicular(longer) : (otherwise ?? UNIT_AXES[2]);
}

/** An ellipse is the sum of two circles that turn opposite ways. This keeps the one that turns about `axis`. */
function withCircularTop(terms: Terms, axis: Vec3): Terms {
  const top = topOf(terms);
  const sum = add(cosineOf(terms, top), cross(sineOf(terms, top), axis));
  const cosine = scale(subtract(sum, scale(axis, dot(sum, axis))), 0.5);
  const result = terms.slice();
  result.set([...cosine, ...cross(axis, cosine)], 6 * top);
  return result;
}
