/** The characters from `from` up to, not including, `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A formula's syntax. Sums and products are flat lists, so the tree is only as deep as the text is nested. */
export type Expression = Span &
  (
    | ({ readonly kind: 'number' } & Decimal)
    | { readonly kind: 'name'; readonly name: string }
    | { readonly kind: 'negation'; readonly operand: Expression }
    | { readonly kind: 'sum'; readonly terms: readonly Expression[] }
    /** In the order typed, which matters where names do not commute. */
    | { readonly kind: 'product'; readonly factors: readonly Expression[] }
    /** What follows a division sign, as a factor of a product. */
    | { readonly kind: 'reciprocal'; readonly operand: Expression }
    | { readonly kind: 'power'; readonly base: Expression; readonly exponent: Expression }
    | {
        readonly kind: 'call';
        readonly name: string;
        readonly argument: Expression;
        /** The arguments after the first, in a vocabulary with `declared` names. */
        readonly further?: readonly Expression[];
      }
  );

/** Exactly `digits` · 10 ^ `exponent`. */
export interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

/** The words that a kind of formula may use: in lower case, unless they are `declared`. */
export interface Vocabulary {
  readonly names: readonly string[];
  readonly functions: readonly string[];
  /** Other spellings of names, which messages do not list. */
  readonly aliases?: Readonly<Record<string, string>>;
  /**
   * The user has named things. A name is then a whole word with its digits and its case, as rho1, L or B2.x. A
   * function may take several arguments, "(a, b)" is short for "point(a, b)", and "°" for "deg".
   */
  readonly declared?: boolean;
  /** Of one number, where it is not the usual limit. */
  readonly mostDigits?: number;
}

/** What is wrong with a formula, and where. */
export class FormulaError extends Error {
  readonly span: Span;

  constructor(message: string, { from, to }: Span) {
    super(message);
    this.span = { from, to };
  }
}
