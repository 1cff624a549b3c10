/*
 * A recursive descent parser for formulas as people write them. It is our own because errors need the characters
 * at fault and decimals must stay exact.
 *
 *   sum     = product {("+" | "-") product}
 *   product = signed {("*" | "/") signed | power}
 *   signed  = {"+" | "-"} power
 *   power   = atom ["^" signed]
 *   atom    = number | name | list | "√" power | function ["^" signed] (list | signed {power})
 *   list    = "(" sum {"," sum} ")"
 */
import { type Expression, FormulaError, type Span, type Vocabulary } from './expression';
import { type Token, tokenise } from './tokens';

/** Far beyond what anyone types, and far within the stack of whatever walks the tree. */
const MAX_DEPTH = 100;

/** The syntax tree of a formula; an empty one is 0. Throws a `FormulaError`. */
export function parseFormula(text: string, vocabulary: Vocabulary): Expression {
  const tokens = tokenise(text, vocabulary);
  if (tokens.length === 1) return { kind: 'number', digits: 0n, exponent: 0, from: 0, to: text.length };
  return new Parser(tokens).formula();
}

const across = (first: Span, last: Span): Span => ({ from: first.from, to: last.to });

function productOf(factors: readonly Expression[]): Expression {
  if (factors.length === 1) return factors[0];
  return { kind: 'product', factors, ...across(factors[0], factors[factors.length - 1]) };
}

class Parser {
  private readonly tokens: readonly Token[];
  private position = 0;
  private depth = 0;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
  }

  formula(): Expression {
    const expression = this.sum();
    if (this.sees(','))
      throw new FormulaError('One value is wanted here. Write decimals with a point.', this.next);
    if (!this.sees('end')) throw new FormulaError('This bracket closes nothing.', this.next);
    return expression;
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private get last(): Token {
    return this.tokens[this.position - 1];
  }

  private sees(...kinds: Token['kind'][]): boolean {
    return kinds.includes(this.next.kind);
  }

  private take(): Token {
    return this.tokens[this.position++];
  }

  private sum(): Expression {
    const terms = [this.product()];
    while (this.sees('+', '-')) {
      const sign = this.take();
      const operand = this.product();
      terms.push(sign.kind === '+' ? operand : { kind: 'negation', operand, ...across(sign, operand) });
    }
    return terms.length === 1
      ? terms[0]
      : { kind: 'sum', terms, ...across(terms[0], terms[terms.length - 1]) };
  }

  private product(): Expression {
    const factors = [this.signed()];
    for (;;) {
      if (this.sees('*', '/')) {
        const divides = this.take().kind === '/';
        const operand = this.signed();
        factors.push(divides ? { kind: 'reciprocal', operand, ...across(operand, operand) } : operand);
      } else if (this.sees('number', 'name', 'open', 'function', '√')) factors.push(this.adjoining());
      else return productOf(factors);
    }
  }

  /** A factor with no sign before it. "t2" and "1 000" are more likely slips than products. */
  private adjoining(): Expression {
    if (this.sees('number') && this.last.kind !== 'close') {
      throw new FormulaError('An operator such as * or ^ is missing before this number.', this.next);
    }
    return this.power();
  }

  private signed(): Expression {
    const first = this.next;
    let negated = false;
    while (this.sees('+', '-')) if (this.take().kind === '-') negated = !negated;
    const operand = this.power();
    return negated ? { kind: 'negation', operand, ...across(first, operand) } : operand;
  }

  /** Every recursion passes through here. */
  private power(): Expression {
    if (++this.depth > MAX_DEPTH) {
      throw new FormulaError(`The formula is nested more than ${MAX_DEPTH} deep.`, this.last);
    }
    const base = this.atom();
    const exponent = this.exponent();
    this.depth--;
    return exponent ? { kind: 'power', base, exponent, ...across(base, exponent) } : base;
  }

  private exponent(): Expression | undefined {
    if (!this.sees('^')) return undefined;
    this.take();
    return this.signed();
  }

  private atom(): Expression {
    const token = this.take();
    switch (token.kind) {
      case 'number':
        return token;
      case 'name':
        return { ...token, kind: 'name' };
      case 'open': {
        const [first, ...further] = this.list(token, token.shape);
        const span = across(token, this.last);
        return further.length === 0
          ? { ...first, ...span }
          : { kind: 'call', name: 'point', argument: first, further, ...span };
      }
      case 'function':
        return this.call(token, token.name);
      case '√': {
        const argument = this.power();
        return { kind: 'call', name: 'sqrt', argument, ...across(token, argument) };
      }
      case 'end':
        throw new FormulaError('Something is missing after this.', this.tokens[this.position - 2]);
      default:
        throw new FormulaError('A number, a name or a bracket is missing before this.', token);
    }
  }

  private list(open: Span, shape: number): Expression[] {
    const items = [this.sum()];
    while (this.sees(',')) {
      this.take();
      items.push(this.sum());
    }
    const close = this.take();
    if (close.kind !== 'close') throw new FormulaError('This bracket is never closed.', open);
    if (close.shape !== shape)
      throw new FormulaError('This bracket does not match the one it closes.', close);
    return items;
  }

  private call(word: Span, name: string): Expression {
    const exponent = this.exponent();
    if (exponent?.kind === 'negation') {
      const message = `This could mean the inverse function. For a reciprocal, write 1 / ${name}(…).`;
      throw new FormulaError(message, across(word, exponent));
    }
    const [argument, ...further] = this.callArguments();
    const span = across(word, this.last);
    const base: Expression = {
      kind: 'call',
      name,
      argument,
      ...(further.length > 0 && { further }),
      ...span,
    };
    return exponent ? { kind: 'power', base, exponent, ...span } : base;
  }

  private callArguments(): Expression[] {
    const open = this.next;
    if (open.kind !== 'open') return [this.bareArgument()];
    const items = this.list(this.take(), open.shape);
    return items.length === 1 ? [{ ...items[0], ...across(open, this.last) }] : items;
  }

  /** Without brackets an argument runs up to the next operator or function, as in "sin 2t cos t". */
  private bareArgument(): Expression {
    const factors = [this.signed()];
    while (this.sees('number', 'name', 'open')) factors.push(this.adjoining());
    return productOf(factors);
  }
}
