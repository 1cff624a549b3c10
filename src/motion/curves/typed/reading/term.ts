import type { Constant } from '../../../../math/formula/constant';
import type { Span } from '../../../../math/formula/expression';

/** What a curve's formula means: a rational function of t, or of waves in t. Constant parts are folded. */
export type Term = Span &
  (
    | { readonly kind: 'constant'; readonly constant: Constant }
    | { readonly kind: 'parameter' }
    | Wave
    | { readonly kind: 'sum' | 'product'; readonly parts: readonly Term[] }
    /** The exponent is whole, and negative for a divisor. */
    | { readonly kind: 'power'; readonly base: Term; readonly exponent: number }
  );

/** cosine · cos(frequency · t) + sine · sin(frequency · t), with a positive frequency. */
export interface Wave extends Span {
  readonly kind: 'wave';
  readonly frequency: number;
  readonly cosine: Constant;
  readonly sine: Constant;
}

export function leavesOf(term: Term): Term[] {
  if (term.kind === 'power') return leavesOf(term.base);
  return 'parts' in term ? term.parts.flatMap(leavesOf) : [term];
}

/** Not finite where a divisor is zero. */
export function termAt(term: Term, t: number): number {
  switch (term.kind) {
    case 'constant':
      return term.constant.number;
    case 'parameter':
      return t;
    case 'wave': {
      const angle = term.frequency * t;
      return term.cosine.number * Math.cos(angle) + term.sine.number * Math.sin(angle);
    }
    case 'sum':
      return term.parts.reduce((sum, part) => sum + termAt(part, t), 0);
    case 'product':
      return term.parts.reduce((product, part) => product * termAt(part, t), 1);
    case 'power':
      return termAt(term.base, t) ** term.exponent;
  }
}
