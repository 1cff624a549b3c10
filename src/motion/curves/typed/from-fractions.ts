import { ballAround } from '../../../geometry/ball';
import { SPATIAL } from '../../../geometry/layout';
import { add, type Vec3 } from '../../../geometry/vector';
import { squareFreeParts } from '../../../math/numbers/exact-polynomials';
import { degreeOf } from '../../../math/numbers/polynomials';
import { minimalChains } from '../minimal/chains';
import { cancelWithin, circularWithin } from '../minimal/near-factors';
import {
  balanced,
  hasOnePole,
  offsetAt,
  type PoleCurve,
  poleCurve,
  samplesOf,
  WIDE,
} from '../minimal/pole-curve';
import type { RationalCurve } from '../rational-curve';
import { classifyFractions, type ExactClass, layoutThrough, NEGLIGIBLE } from './classify';
import { degreeOfCurve, type Homogeneous } from './fractions';
import { curveOfSeries } from './from-series';
import { Refused } from './refusal';
import { seriesOf, seriesOver } from './series';

/** For curves with several poles. At this degree a scissor has 98 links, and the search gets few tries. */
export const MAX_DEGREE = 32;

/** The curve of a bounded and reduced parametrisation. */
export function curveOfFractions(fractions: Homogeneous, exact: boolean): RationalCurve {
  const parts = squareFreeParts(fractions[0]);
  const isHarmonic = parts.length === 1 && degreeOf(parts[0].factor) === 2;
  // With rounded constants, factors that nearly agree may yet cancel.
  if (!isHarmonic) requireDegree(degreeOfCurve(fractions), (exact ? 1 : 3) * MAX_DEGREE);

  const known = exact ? classifyFractions(fractions) : undefined;
  const whole = poleCurve(fractions, known?.circular);
  const reduced = exact ? whole : cancelWithin(whole, NEGLIGIBLE);
  if (reduced.poles.length === 0) throw new Refused({ reason: 'constant' });
  const curve = balanced(reduced);
  if (hasOnePole(curve)) return harmonicCurve(curve, known);
  requireDegree(2 * curve.poles.length, MAX_DEGREE);
  return generalCurve(exact ? curve : circularWithin(curve, NEGLIGIBLE), known);
}

function requireDegree(degree: number, most: number): void {
  if (degree > most) throw new Refused({ reason: 'degree-too-high', degree });
}

function harmonicCurve({ home, numerators, poles }: PoleCurve, known?: ExactClass): RationalCurve {
  const coordinates = numerators.map((numerator, part) =>
    seriesOver(WIDE).add(seriesOf(WIDE, numerator, poles.length), [[home[part], WIDE.zero]]),
  );
  return curveOfSeries(WIDE, coordinates, known);
}

function generalCurve(curve: PoleCurve, known?: ExactClass): RationalCurve {
  const [x, y, z] = curve.home.map(WIDE.toNumber);
  const home: Vec3 = [x, y, z];
  const points = samplesOf(curve);
  const circularity = curve.poles.filter((pole) => pole.circular).length;
  const found = layoutThrough(points, home, known?.layout);
  // Rounded constants can leave a curve within the tolerance of a sphere and yet not entirely circular.
  const layout = found.kind === 'spherical' && circularity < curve.poles.length ? SPATIAL : found;
  const { centre, radius } = ballAround(points);
  const ball = { centre: add(home, centre), radius };
  return {
    degree: 2 * curve.poles.length,
    circularity,
    layout,
    ball,
    pointAt: (phase) => add(home, offsetAt(curve, 1 / Math.tan(phase / 2))),
    chains: (spatial) => minimalChains(curve, ball, layout, spatial),
  };
}
