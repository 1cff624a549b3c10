/* A formula as a term, or as a point of terms. Decimals and π become the nearest doubles. */
import { multiple, type TermVector, vectorSum } from '../terms/space';
import { exp, ln, negate, over, product, sqrt, square, sum, type Term } from '../terms/term';
import { type Expression, FormulaError, type Span, type Vocabulary } from './expression';
import { isPoint, TERM_FUNCTIONS, type Value } from './term-functions';

/** What each of the user's names stands for. A variable stands for its own name. */
export type Meanings = ReadonlyMap<string, Value>;

const CONSTANTS: Meanings = new Map([
  ['pi', Math.PI],
  ['π', Math.PI],
  ['deg', Math.PI / 180],
]);

const LARGEST_WHOLE_POWER = 64;

export const termVocabulary = (meanings: Meanings): Vocabulary => ({
  names: [...meanings.keys(), ...CONSTANTS.keys()],
  functions: Object.keys(TERM_FUNCTIONS),
  declared: true,
});

export function asNumber(value: Value, span: Span): Term {
  if (isPoint(value)) throw new FormulaError('This is a point, and a number is wanted.', span);
  return value;
}

export function asPoint(value: Value, span: Span): TermVector {
  if (!isPoint(value))
    throw new FormulaError('This is a number, and a point such as (x, y, z) is wanted.', span);
  return value;
}

/** Throws a `FormulaError`. */
export const termOf = (expression: Expression, meanings: Meanings): Term =>
  asNumber(valueOf(expression, meanings), expression);

/** Throws a `FormulaError`. */
export function valueOf(expression: Expression, meanings: Meanings): Value {
  switch (expression.kind) {
    case 'number':
      return numberOf(expression);
    case 'name': {
      const [name, coordinate] = expression.name.split('.');
      const value = meanings.get(name) ?? CONSTANTS.get(name);
      if (value === undefined) throw new FormulaError(`“${name}” has no value here.`, expression);
      return coordinate ? asPoint(value, expression)['xyz'.indexOf(coordinate.toLowerCase())] : value;
    }
    case 'negation': {
      const value = valueOf(expression.operand, meanings);
      return isPoint(value) ? [negate(value[0]), negate(value[1]), negate(value[2])] : negate(value);
    }
    case 'reciprocal':
      return over(1, divisorOf(expression.operand, meanings));
    case 'sum': {
      const { terms } = expression;
      const values = terms.map((term) => valueOf(term, meanings));
      return isPoint(values[0])
        ? vectorSum(...values.map((value, index) => asPoint(value, terms[index])))
        : sum(...values.map((value, index) => asNumber(value, terms[index])));
    }
    case 'product':
      return expression.factors.reduce<Value>((soFar, factor) => times(soFar, factor, meanings), 1);
    case 'power':
      return raised(termOf(expression.base, meanings), termOf(expression.exponent, meanings));
    case 'call':
      return called(expression, meanings);
  }
}

function numberOf(decimal: Extract<Expression, { kind: 'number' }>): number {
  const value = Number(`${decimal.digits}e${decimal.exponent}`);
  if (!Number.isFinite(value)) throw new FormulaError('This number is too large.', decimal);
  return value;
}

function divisorOf(expression: Expression, meanings: Meanings): Term {
  const divisor = termOf(expression, meanings);
  if (divisor === 0) throw new FormulaError('This divides by zero.', expression);
  return divisor;
}

function times(soFar: Value, factor: Expression, meanings: Meanings): Value {
  if (factor.kind === 'reciprocal' && !isPoint(soFar))
    return over(soFar, divisorOf(factor.operand, meanings));
  const value = valueOf(factor, meanings);
  if (!isPoint(soFar)) return isPoint(value) ? multiple(value, soFar) : product(soFar, value);
  if (isPoint(value)) throw new FormulaError('Points are multiplied by dot(A, B) or cross(A, B).', factor);
  return multiple(soFar, value);
}

/** Whole powers are made of squares, which intervals enclose tightly and which allow a negative base. */
function raised(base: Term, exponent: Term): Term {
  if (exponent === 0.5) return sqrt(base);
  if (typeof exponent !== 'number' || !Number.isInteger(exponent) || Math.abs(exponent) > LARGEST_WHOLE_POWER)
    return exp(product(exponent, ln(base)));
  if (exponent < 0) return over(1, raised(base, -exponent));
  if (exponent === 0) return 1;
  return product(square(raised(base, exponent >> 1)), exponent % 2 === 1 ? base : 1);
}

function called(call: Extract<Expression, { kind: 'call' }>, meanings: Meanings): Value {
  const { name, argument, further = [] } = call;
  const own = TERM_FUNCTIONS[name];
  const given = [argument, ...further];
  const lacking = own.takes.length - given.length;
  if (lacking < 0 || lacking > (own.lastIsOptional ? 1 : 0))
    throw new FormulaError(`Write this as ${name}(${own.takes.join(', ')}).`, call);
  return own.apply({
    count: given.length,
    number: (place) => termOf(given[place], meanings),
    point: (place) => asPoint(valueOf(given[place], meanings), given[place]),
  });
}
