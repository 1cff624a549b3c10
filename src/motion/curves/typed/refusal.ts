import type { FormulaFault } from './reading/formulas';

export type Range = readonly [from: number, to: number];

/** Why formulas give no curve that a linkage can draw. */
export type Refusal =
  | { readonly reason: 'constant' | 'empty-range' | 'too-intricate' }
  | { readonly reason: 'too-many-harmonics'; readonly harmonics: number }
  | { readonly reason: 'degree-too-high'; readonly degree: number }
  /** Reading a formula in doubles does not find every divisor that is zero. */
  | { readonly reason: 'bad-formula'; readonly fault: FormulaFault }
  /** `at` is in the user's own t, and may be infinite. */
  | { readonly reason: 'unbounded'; readonly at: number; readonly boundedPiece: Range };

/** Carries a refusal out of the depths of the algebra. */
export class Refused extends Error {
  readonly refusal: Refusal;

  constructor(refusal: Refusal) {
    super(refusal.reason);
    this.refusal = refusal;
  }
}
