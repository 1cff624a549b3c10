/* Multiplying formulas out: into Fourier series if they have no divisors, and into fractions in any case. */
import { CANCELLED, divisionByZero } from '../../../math/formula/constant';
import { EXACT_POLYNOMIALS } from '../../../math/numbers/exact-polynomials';
import { type Field, powerOf, productOf, type Ring, sumOf } from '../../../math/numbers/field';
import { bitLength } from '../../../math/numbers/integer';
import { type Rational, RATIONALS } from '../../../math/numbers/rational';
import { wideField, wideToRational } from '../../../math/numbers/wide';
import { type Fraction, fractionsOver, type Homogeneous, overOneDenominator } from './fractions';
import { faultOf, type Formulas } from './reading/formulas';
import type { Term, Wave } from './reading/term';
import { Refused } from './refusal';
import { numeratorOf, type Series, seriesOver, unitQuadratic, waveSeries } from './series';

/** Exact arithmetic takes time as the square of a result's bits. This many are some seconds of it. */
const MAX_WORK = 3e10;

/** Constants that are rounded already gain nothing from exact products, which grow long. */
const ROUNDED = wideField(128);

/** What the leaves of a term stand for in a ring. */
interface Leaves<Element> {
  readonly parameter: Element;
  constant(value: Rational): Element;
  wave(harmonic: number, cosine: Rational, sine: Rational): Element;
}

function expand<Element>(
  { terms, fundamental = 1 }: Formulas,
  ring: Ring<Element>,
  leaves: Leaves<Element>,
): Element[] {
  const ofWave = ({ frequency, cosine, sine }: Wave): Element =>
    leaves.wave(Math.round(frequency / fundamental), cosine.value, sine.value);
  return terms.map(function valueOf(term, index): Element {
    if (term.kind === 'constant') return leaves.constant(term.constant.value);
    if (term.kind === 'parameter') return leaves.parameter;
    if (term.kind === 'wave') return ofWave(term);
    if (term.kind !== 'power') {
      const parts = term.parts.map((part) => valueOf(part, index));
      return term.kind === 'sum' ? sumOf(ring, parts) : productOf(ring, parts);
    }
    const value = valueOf(term.base, index);
    const base = term.exponent < 0 ? ring.invert(value) : value;
    if (base === undefined)
      throw new Refused({ reason: 'bad-formula', fault: faultOf(divisionByZero(term), index) });
    return powerOf(ring, base, Math.abs(term.exponent));
  });
}

/** The field, except that terms which cancel but for rounding cancel exactly. */
function forgiving<T>(field: Field<T>): Field<T> {
  const add = (a: T, b: T): T => {
    const sum = field.add(a, b);
    if (field.isZero(a) || field.isZero(b)) return sum;
    return Math.abs(field.toNumber(sum) / field.toNumber(a)) <= CANCELLED ? field.zero : sum;
  };
  return { ...field, add, subtract: (a, b) => add(a, field.negate(b)) };
}

export const fieldFor = (exact: boolean): Field<Rational> => (exact ? RATIONALS : forgiving(RATIONALS));

/** The ring, except that it gives up after `MAX_WORK`. */
function metered<Element extends readonly (readonly Rational[])[]>(ring: Ring<Element>): Ring<Element> {
  let work = 0;
  const charged = (result: Element): Element => {
    work += result.flat().reduce((bits, { n, d }) => bits + bitLength(n) + bitLength(d), 0) ** 2;
    if (work > MAX_WORK) throw new Refused({ reason: 'too-intricate' });
    return result;
  };
  return {
    ...ring,
    add: (a, b) => charged(ring.add(a, b)),
    multiply: (a, b) => charged(ring.multiply(a, b)),
  };
}

export function hasDivisor(term: Term): boolean {
  if (term.kind === 'power') return term.exponent < 0 || hasDivisor(term.base);
  return 'parts' in term && term.parts.some(hasDivisor);
}

/** For formulas without divisors. θ is the fundamental times t; a t outside waves is middle + half · cos θ. */
export function expandToSeries(formulas: Formulas, middle: Rational, half: Rational): Series<Rational>[] {
  function within<T>(field: Field<T>, ring: Ring<Series<T>>): Series<T>[] {
    const wave = (harmonic: number, cosine: Rational, sine: Rational): Series<T> =>
      waveSeries(field, harmonic, field.fromRational(cosine), field.fromRational(sine));
    const constant = (value: Rational): Series<T> => wave(0, value, RATIONALS.zero);
    const parameter = ring.add(constant(middle), wave(1, half, RATIONALS.zero));
    return expand(formulas, ring, { wave, constant, parameter });
  }
  if (formulas.exact) return within(RATIONALS, metered(seriesOver(RATIONALS)));
  return within(ROUNDED, seriesOver(forgiving(ROUNDED))).map((series) =>
    series.map(([cosine, sine]) => [wideToRational(cosine), wideToRational(sine)]),
  );
}

/** In t itself, or for formulas with waves in s = cot(θ / 2). */
export function expandToFractions(formulas: Formulas): Homogeneous {
  const { one, trim } = EXACT_POLYNOMIALS;
  const leaves: Leaves<Fraction> = {
    parameter: [[RATIONALS.zero, RATIONALS.one], one],
    constant: (value) => [trim([value]), one],
    wave: (harmonic, cosine, sine) => [
      numeratorOf(RATIONALS, waveSeries(RATIONALS, harmonic, cosine, sine), harmonic),
      powerOf(EXACT_POLYNOMIALS, unitQuadratic(RATIONALS), harmonic),
    ],
  };
  return overOneDenominator(expand(formulas, metered(fractionsOver(fieldFor(formulas.exact))), leaves));
}
