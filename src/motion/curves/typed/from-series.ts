import { ORIGIN, type Vec3 } from '../../../geometry/vector';
import { anglesRoundTurn } from '../../../math/angle';
import type { Field } from '../../../math/numbers/field';
import { type Rational, RATIONALS } from '../../../math/numbers/rational';
import { asRationalCurve } from '../harmonic/as-rational';
import { harmonicPoint } from '../harmonic/harmonic-curve';
import type { RationalCurve } from '../rational-curve';
import { type ExactClass, layoutThrough, nearCircularity, NEGLIGIBLE } from './classify';
import { type Series, topHarmonic } from './series';

/** The distance from a sphere has twice the curve's harmonics, and so at most four zeros for each. */
const SAMPLES_PER_HARMONIC = 5;

/** The curve of three series, not all constant. Without its exact class, that is judged from the doubles. */
export function curveOfSeries<T>(
  field: Field<T>,
  coordinates: readonly Series<T>[],
  known?: ExactClass,
): RationalCurve {
  const harmonics = topHarmonic(coordinates);
  const [cosines, sines] = [0, 1].map((wave) =>
    Array.from({ length: harmonics + 1 }, (_, k): Vec3 => {
      const [x, y, z] = coordinates.map((series) => field.toNumber(series[k]?.[wave] ?? field.zero));
      return [x, y, z];
    }),
  );
  const centred = { cosines: cosines.with(0, ORIGIN), sines };
  const points = anglesRoundTurn(SAMPLES_PER_HARMONIC * harmonics).map((angle) =>
    harmonicPoint(centred, angle),
  );
  const layout = layoutThrough(points, cosines[0], known?.layout);
  const circularity = known?.circularity ?? nearCircularity(centred, layout);
  return asRationalCurve({ curve: { cosines, sines }, circularity, layout });
}

/** Without the harmonics that are only the noise of a program which printed the coefficients. */
export function withoutNoise(coordinates: readonly Series<Rational>[]): Series<Rational>[] {
  const { zero, toNumber } = RATIONALS;
  const sizes = Array.from({ length: topHarmonic(coordinates) + 1 }, (_, k) =>
    Math.hypot(...coordinates.flatMap((series) => series[k]?.map(toNumber) ?? [])),
  );
  const noise = NEGLIGIBLE * Math.max(...sizes.slice(1));
  const matters = sizes.map((size, k) => k === 0 || size >= noise);
  return coordinates.map((series) =>
    series.slice(0, matters.lastIndexOf(true) + 1).map((pair, k) => (matters[k] ? pair : [zero, zero])),
  );
}
