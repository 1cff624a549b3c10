/* A term of the robot's variables, bounded along a track. It is compiled once, and serves every piece of a path. */
import { above, below, UNDERFLOW } from '../../../math/intervals/box';
import { Enclosure, type EnclosureOptions } from '../../../math/intervals/enclosure';
import { differentiateAlong } from '../../../math/terms/differentiate';
import { record } from '../../../math/terms/tape';
import type { Term } from '../../../math/terms/term';
import type { Track } from './track';

/** The bounds hold wherever the term has a value. */
export interface Reading {
  readonly low: number;
  readonly high: number;
  /** Proved to have a value throughout, and no jump. */
  readonly continuous: boolean;
  /** Its derivative is proved free of zero. Only looked into where the bounds hold zero. */
  readonly monotone: boolean;
}

export const rateNames = (variables: readonly string[]): string[] => variables.map((name) => `${name}′`);

/** The terms' derivatives by t, in the variables and their `rateNames`. */
export function ratesOf(terms: readonly Term[], variables: readonly string[]): Term[] {
  const rates = rateNames(variables);
  return differentiateAlong(terms, new Map(variables.map((name, i) => [name, rates[i]])));
}

export class Gauge {
  private readonly value: Enclosure;
  /** Made on first use, since plain bounds often do. */
  private rate?: Enclosure;
  private readonly makeRate: () => Enclosure;

  constructor(term: Term, variables: readonly string[], options?: EnclosureOptions) {
    this.value = new Enclosure(record([term], variables), options);
    this.makeRate = () =>
      new Enclosure(record(ratesOf([term], variables), [...variables, ...rateNames(variables)]), options);
  }

  /** The tighter of the plain bounds and those of the mean-value form in t. Undefined if it has no value anywhere. */
  read(track: Track, from: number, to: number): Reading | undefined {
    const { value } = this;
    const tracked = track.over(from, to);
    const defined = tracked === 'nowhere' ? tracked : value.over(track.state);
    if (defined === 'nowhere') return undefined;
    const [low, high] = [value.bounds[0], value.bounds[1]];
    const continuous = tracked === 'everywhere' && defined === 'everywhere';
    const plain = { low, high, continuous, monotone: false };
    if (low > 0 || high < 0 || from === to || !continuous || !track.smooth) return plain;

    const rate = (this.rate ??= this.makeRate());
    if (rate.over(track.state) !== 'everywhere') return plain;
    const [least, most] = [rate.bounds[0], rate.bounds[1]];
    const middle = 0.5 * from + 0.5 * to;
    if (track.over(middle, middle) !== 'everywhere' || value.over(track.state) !== 'everywhere') return plain;
    const spread = above(Math.max(-least, most) * above(Math.max(to - middle, middle - from))) + UNDERFLOW;
    return {
      low: Math.max(low, below(value.bounds[0] - spread)),
      high: Math.min(high, above(value.bounds[1] + spread)),
      continuous,
      monotone: least > 0 || most < 0,
    };
  }
}
