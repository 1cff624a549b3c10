/* What the formulas of one curve must have in common. */
import { TURN } from '../../../../math/angle';
import { CANCELLED } from '../../../../math/formula/constant';
import { FormulaError, type Span } from '../../../../math/formula/expression';
import { readTerm } from './read-term';
import { leavesOf, type Term, type Wave } from './term';

export interface Formulas {
  readonly terms: readonly Term[];
  /** The highest frequency of which all waves are harmonics. Undefined if the formulas are rational in t. */
  readonly fundamental: number | undefined;
  /** Whether all constants are exact. */
  readonly exact: boolean;
}

export interface FormulaFault extends Span {
  /** Which of the formulas is at fault. */
  readonly index: number;
  readonly message: string;
  /** Whether the formula makes sense, but asks for too much. */
  readonly pastLimit: boolean;
}

/** A range to 6.28 is meant to close. To turn back so near the start, joints would have to whip round. */
const CLOSING_GAP = 1e-3;

export const coversPeriod = ([from, to]: readonly [number, number], frequency: number): boolean =>
  (to - from) * frequency >= TURN * (1 - CLOSING_GAP);

class LimitError extends FormulaError {}

export function faultOf(error: FormulaError, index: number): FormulaFault {
  return { index, message: error.message, pastLimit: error instanceof LimitError, ...error.span };
}

/** Reads the formulas, none of which may go beyond the degree of `maxHarmonics` harmonics. */
export function readFormulas(texts: readonly string[], maxHarmonics: number): Formulas | FormulaFault {
  let index = 0;
  const forEach = <Item, Result>(items: readonly Item[], act: (item: Item) => Result): Result[] =>
    items.map((item, position) => {
      index = position;
      return act(item);
    });
  try {
    const terms = forEach(texts, readTerm);
    const leaves = terms.map(leavesOf);
    const waves = leaves.map((some) => some.filter((leaf) => leaf.kind === 'wave'));
    if (waves.flat().length > 0) forEach(leaves, refuseBareParameter);
    const frequencies: number[] = [];
    const fundamental = forEach(waves, (some) => some.map((wave) => admit(wave, frequencies, maxHarmonics)))
      .flat()
      .at(-1);
    forEach(terms, (term) => checkDegree(term, fundamental, maxHarmonics));
    return { terms, fundamental, exact: leaves.flat().every(isExact) };
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    return faultOf(error, index);
  }
}

function isExact(leaf: Term): boolean {
  if (leaf.kind === 'wave') return leaf.cosine.exact && leaf.sine.exact;
  return leaf.kind !== 'constant' || leaf.constant.exact;
}

function refuseBareParameter(leaves: readonly Term[]): void {
  const bare = leaves.find((leaf) => leaf.kind === 'parameter');
  if (!bare) return;
  throw new FormulaError(
    'Sines or cosines of t are not rational together with t outside them. Write all the formulas one way or the other.',
    bare,
  );
}

/** Adds the wave's frequency to the distinct `frequencies`, and returns the fundamental of them all. */
function admit(wave: Wave, frequencies: number[], maxHarmonics: number): number {
  if (!frequencies.includes(wave.frequency)) frequencies.push(wave.frequency);
  const highest = Math.max(...frequencies);
  for (let harmonics = 1; harmonics <= maxHarmonics; harmonics++) {
    const multiples = frequencies.map((frequency) => (harmonics * frequency) / highest);
    if (multiples.every((k) => Math.abs(k - Math.round(k)) < CANCELLED * k)) return highest / harmonics;
  }
  const rule = `All must be whole multiples, up to ${maxHarmonics}, of one frequency.`;
  throw new LimitError(`This frequency does not fit with the others. ${rule}`, wave);
}

type Degrees = readonly [numerator: number, denominator: number];

/** The degrees as typed, in t or in harmonics. Those of a sum of fractions are only known once it is expanded. */
function checkDegree(term: Term, fundamental: number | undefined, maxHarmonics: number): Degrees {
  const degrees = degreesOf(term, (part) => checkDegree(part, fundamental, maxHarmonics), fundamental);
  const [limit, name] = fundamental ? [maxHarmonics, 'harmonic'] : [2 * maxHarmonics, 'power of t'];
  if (Math.max(...degrees) > limit)
    throw new LimitError(`This goes past the highest ${name}, ${limit}.`, term);
  return degrees;
}

function degreesOf(term: Term, ofPart: (part: Term) => Degrees, fundamental = 1): Degrees {
  switch (term.kind) {
    case 'constant':
      return [0, 0];
    case 'parameter':
      return [1, 0];
    case 'wave':
      return [Math.round(term.frequency / fundamental), 0];
    case 'sum':
      return term.parts.map(ofPart).reduce((a, b) => [Math.max(a[0], b[0]), Math.max(a[1], b[1])]);
    case 'product':
      return term.parts.map(ofPart).reduce((a, b) => [a[0] + b[0], a[1] + b[1]]);
    case 'power': {
      const [above, below] = ofPart(term.base).map((degree) => degree * Math.abs(term.exponent));
      return term.exponent > 0 ? [above, below] : [below, above];
    }
  }
}
