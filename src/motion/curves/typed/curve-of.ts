/* From formulas to the bounded rational curve of lowest degree that they describe. */
import { type Rational, RATIONALS } from '../../../math/numbers/rational';
import type { RationalCurve } from '../rational-curve';
import { asTyped, requireBounded, thereAndBack } from './bounded';
import { classifySeries } from './classify';
import { expandToFractions, expandToSeries, fieldFor, hasDivisor } from './expand';
import { degreeOfCurve, type Homogeneous } from './fractions';
import { curveOfFractions } from './from-fractions';
import { curveOfSeries, withoutNoise } from './from-series';
import { coversPeriod, type Formulas } from './reading/formulas';
import { type Range, type Refusal, Refused } from './refusal';
import { numeratorOf, oneLap, type Series, seriesOf, seriesOver, topHarmonic } from './series';

/** With a `range` of t, the piece over it, there and back. A range that covers a period is the whole curve. */
export function curveOf(
  formulas: Formulas,
  range: Range | undefined,
  maxHarmonics: number,
): RationalCurve | Refusal {
  if (range && !(range[0] < range[1])) return { reason: 'empty-range' };
  const isSeries = !formulas.terms.some(hasDivisor) && (formulas.fundamental ?? range) !== undefined;
  try {
    return isSeries ? viaSeries(formulas, range, maxHarmonics) : viaFractions(formulas, range, maxHarmonics);
  } catch (error) {
    if (error instanceof Refused) return error.refusal;
    throw error;
  }
}

function viaSeries(formulas: Formulas, range: Range | undefined, maxHarmonics: number): RationalCurve {
  const { exact, fundamental } = formulas;
  const [from, to] = (range ?? [0, 0]).map(asTyped);
  const expanded = expandToSeries(formulas, from.add(to).div(2), to.sub(from).div(2));
  const { laps, lap } = oneLap(RATIONALS, exact ? expanded : withoutNoise(expanded));
  const harmonics = topHarmonic(lap);
  if (harmonics === 0) throw new Refused({ reason: 'constant' });
  if (harmonics > maxHarmonics) throw new Refused({ reason: 'too-many-harmonics', harmonics });
  if (range && fundamental && !coversPeriod(range, laps * fundamental)) {
    const whole = fractionsOf([seriesOver(RATIONALS).one, ...lap]);
    return curveOfFractions(thereAndBack(whole, range, laps * fundamental), exact);
  }
  return curveOfSeries(RATIONALS, lap, exact ? classifySeries(lap) : undefined);
}

function viaFractions(formulas: Formulas, range: Range | undefined, maxHarmonics: number): RationalCurve {
  const { exact, fundamental } = formulas;
  const expanded = expandToFractions(formulas);
  const { laps, lap } = fundamental ? oneLapOfFractions(expanded, exact) : { laps: 1, lap: expanded };
  const degree = degreeOfCurve(lap);
  if (degree === 0) throw new Refused({ reason: 'constant' });
  const frequency = fundamental && laps * fundamental;
  requireBounded(lap, exact, frequency, range);
  const isPiece = range && !(frequency && coversPeriod(range, frequency));
  const drawnDegree = isPiece ? 2 * degree : degree;
  if (drawnDegree > 2 * maxHarmonics) throw new Refused({ reason: 'degree-too-high', degree: drawnDegree });
  return curveOfFractions(isPiece ? thereAndBack(lap, range, frequency) : lap, exact);
}

function fractionsOf(parts: readonly Series<Rational>[]): Homogeneous {
  return parts.map((series) => numeratorOf(RATIONALS, series, topHarmonic(parts)));
}

/** A quotient of waves may repeat within the period of its waves, as cos²(t) / (2 + sin²(t)) does. */
function oneLapOfFractions(curve: Homogeneous, exact: boolean): { laps: number; lap: Homogeneous } {
  const harmonics = degreeOfCurve(curve) / 2;
  if (!Number.isInteger(harmonics)) return { laps: 1, lap: curve };
  const parts = curve.map((part) => seriesOf(fieldFor(exact), part, harmonics));
  const { laps, lap } = oneLap(RATIONALS, parts);
  return { laps, lap: laps === 1 ? curve : fractionsOf(lap) };
}
