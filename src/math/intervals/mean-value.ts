/*
 * The mean-value form f(X) ⊆ f(c) + f′(X) (X − c). What it overestimates shrinks with the square of the box's width,
 * where plain interval arithmetic gains only in proportion.
 */
import { jacobian } from '../terms/differentiate';
import { record } from '../terms/tape';
import type { Term } from '../terms/term';
import { above, below, type Box, holdsZero, middleOf, reachFrom, roundingOfSum, UNDERFLOW } from './box';
import { type Defined, Enclosure, type EnclosureOptions } from './enclosure';

/** A box lists the `varying` variables and then the `held` ones, by which nothing is differentiated. */
export class MeanValueForm {
  /** The bounds of each term over the last box: the tighter of the plain and the mean-value ones. */
  readonly bounds: Box;
  /** Whether the terms are proved differentiable in the last box. Only then do the four fields below hold. */
  smooth = false;
  /** The bounds of the derivatives, a row for each term. */
  readonly slopes: Box;
  /** The box with its varying intervals shrunk to their middles, and how far they reach from there. */
  readonly centre: Box;
  readonly reach: Float64Array;
  readonly atCentre: Box;
  private readonly values: Enclosure;
  private readonly derivatives: Enclosure;

  constructor(
    terms: readonly Term[],
    varying: readonly string[],
    held: readonly string[] = [],
    options: EnclosureOptions = {},
  ) {
    const variables = [...varying, ...held];
    this.values = new Enclosure(record(terms, variables), options);
    this.derivatives = new Enclosure(record(jacobian(terms, varying).flat(), variables), options);
    this.bounds = new Float64Array(2 * terms.length);
    this.centre = new Float64Array(2 * variables.length);
    this.reach = new Float64Array(varying.length);
    this.slopes = this.derivatives.bounds;
    this.atCentre = this.values.bounds;
  }

  over(box: Box): Defined {
    const defined = this.plainlyOver(box);
    if (defined === 'everywhere') this.tighten(box);
    return defined;
  }

  /** False if it is proved that the terms are nowhere all zero. The derivatives are spared where they are not needed. */
  mayVanish(box: Box): boolean {
    const defined = this.plainlyOver(box);
    if (defined === 'nowhere' || !holdsZero(this.bounds)) return false;
    if (defined === 'everywhere') this.tighten(box);
    return holdsZero(this.bounds);
  }

  private plainlyOver(box: Box): Defined {
    const { bounds, values } = this;
    const defined = values.over(box);
    for (let end = 0; end < bounds.length; end++) bounds[end] = values.bounds[end];
    this.smooth = false;
    return defined;
  }

  private tighten(box: Box): void {
    const { bounds, slopes, centre, reach, atCentre } = this;
    if (this.derivatives.over(box) !== 'everywhere') return;
    for (let end = 2 * reach.length; end < centre.length; end++) centre[end] = box[end];
    for (let index = 0; index < reach.length; index++) {
      const middle = middleOf(box, index);
      centre[2 * index] = centre[2 * index + 1] = middle;
      reach[index] = reachFrom(box, index, middle);
      if (!(reach[index] < Infinity)) return;
    }
    this.smooth = this.values.over(centre) === 'everywhere';
    if (!this.smooth) return;
    for (let end = 0, at = 0; end < bounds.length; end += 2) {
      let spread = UNDERFLOW;
      for (let index = 0; index < reach.length; index++, at += 2)
        spread += Math.max(-slopes[at], slopes[at + 1]) * reach[index];
      spread *= 1 + roundingOfSum(reach.length);
      const low = below(atCentre[end] - spread);
      const high = above(atCentre[end + 1] + spread);
      if (low > bounds[end]) bounds[end] = low;
      if (high < bounds[end + 1]) bounds[end + 1] = high;
    }
  }
}
