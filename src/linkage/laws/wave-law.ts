/*
 * The law of a joint in a planar or spherical four-bar. The half-angle sines and cosines of two opposite joints are
 * `Wave`s in one parameter, and every joint is a sum of angles made from those. Nothing is solved while it moves, so
 * there is no root to choose at a limit or a folding, and no quotient 0 / 0.
 */
import { nearestTurn } from '../../math/angle';

/**
 * Its square is low² cos² t + high² sin² t. With both of one sign it keeps that sign. With one of them zero it is
 * high sin t or low cos t, and passes smoothly through zero.
 */
export type Wave = readonly [low: number, high: number];

/** The angle 2 atan2(y, x) of two waves, or its sine or cosine. The angle is monotone in each quarter turn of t. */
export interface Term {
  readonly y: Wave;
  readonly x: Wave;
  readonly reading: 'angle' | 'sine' | 'cosine';
  /** atan2(y, x) at home. */
  readonly home: number;
  readonly readAtHome: number;
  /** Its turns for each turn of t: -1, 0 or 1. */
  readonly winding: number;
}

/** A weighted sum of terms, counted from home, with t = start + pace · phase. */
export interface WaveLaw {
  readonly kind: 'waves';
  readonly start: number;
  readonly pace: number;
  readonly terms: readonly Term[];
  readonly weights: readonly number[];
}

export function waveAt(wave: Wave, cosine: number, sine: number): number {
  const low = wave[0] * cosine;
  const high = wave[1] * sine;
  if (wave[0] === 0 || wave[1] === 0) return low + high;
  return (wave[0] < 0 ? -1 : 1) * Math.sqrt(low * low + high * high);
}

function waveSlope(wave: Wave, value: number, cosine: number, sine: number): number {
  if (wave[0] === 0 || wave[1] === 0) return wave[1] * cosine - wave[0] * sine;
  return ((wave[1] * wave[1] - wave[0] * wave[0]) * sine * cosine) / value;
}

/** Writes each term's change since home, and its rate by the phase, in pairs. */
export function evaluateTerms({ start, pace, terms }: WaveLaw, phase: number, into: Float64Array): void {
  const cosine = Math.cos(start + pace * phase);
  const sine = Math.sin(start + pace * phase);
  for (let index = 0; index < terms.length; index++) {
    const term = terms[index];
    const y = waveAt(term.y, cosine, sine);
    const x = waveAt(term.x, cosine, sine);
    const sweep = x * waveSlope(term.y, y, cosine, sine) - y * waveSlope(term.x, x, cosine, sine);
    const scale = 2 / (x * x + y * y);
    let value: number;
    let rate = pace * sweep * scale;
    if (term.reading === 'angle') {
      value = 2 * nearestTurn(Math.atan2(y, x), term.home + term.winding * pace * phase);
    } else {
      const doubleSine = x * y * scale;
      const doubleCosine = x * x * scale - 1;
      value = term.reading === 'sine' ? doubleSine : doubleCosine;
      rate *= term.reading === 'sine' ? doubleCosine : -doubleSine;
    }
    into[2 * index] = value - term.readAtHome;
    into[2 * index + 1] = rate;
  }
}

/** A term's value, where atan2(y, x) is `half`. */
export const read = (reading: Term['reading'], half: number): number =>
  reading === 'angle' ? 2 * half : reading === 'sine' ? Math.sin(2 * half) : Math.cos(2 * half);

/** From `evaluateTerms`: the law's value (0) or its rate (1). */
function weigh({ weights }: WaveLaw, terms: Float64Array, order: 0 | 1): number {
  let sum = 0;
  for (let index = 0; index < weights.length; index++) sum += weights[index] * terms[2 * index + order];
  return sum;
}

/** A spherical four-bar has the most: two joints, and two for each of its triangles. */
export const MOST_TERMS = 6;
const scratch = new Float64Array(2 * MOST_TERMS);

export function waveLawAt(law: WaveLaw, phase: number, order: 0 | 1): number {
  evaluateTerms(law, phase, scratch);
  return weigh(law, scratch, order);
}
