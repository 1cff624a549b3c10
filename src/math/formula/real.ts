/* A formula as a real function of x, in doubles. */
import { type Expression, FormulaError, type Vocabulary } from './expression';
import { parseFormula } from './parse';

/** Not finite where the formula has no real value. */
export type RealFunction = (x: number) => number;

const FUNCTIONS: Readonly<Record<string, RealFunction>> = {
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  abs: Math.abs,
  exp: Math.exp,
  ln: Math.log,
  log: Math.log,
  lg: Math.log10,
  lb: Math.log2,
};

const CONSTANTS: Readonly<Record<string, number>> = { pi: Math.PI, e: Math.E, deg: Math.PI / 180 };

const VOCABULARY: Vocabulary = {
  names: ['x', ...Object.keys(CONSTANTS)],
  functions: Object.keys(FUNCTIONS),
  aliases: { π: 'pi', t: 'x', v: 'x' },
};

/** Words hold no digits, so "log10(x)" would read as log(10 x). Each keeps its length, and so every fault its place. */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/log10(?=\s*\()/gi, 'lg'],
  [/log2(?=\s*\()/gi, 'lb'],
  [/arc(?=sin|cos|tan)/gi, 'a'],
  [/v1(?![\d.])/gi, 'x'],
];

/** Or what is wrong with the text. */
export function readRealFunction(text: string): RealFunction | FormulaError {
  const respelt = RESPELLINGS.reduce(
    (soFar, [pattern, word]) => soFar.replace(pattern, (found) => word.padStart(found.length)),
    text,
  );
  try {
    return compile(parseFormula(respelt, VOCABULARY));
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
}

function compile(expression: Expression): RealFunction {
  switch (expression.kind) {
    case 'number': {
      const value = Number(`${expression.digits}e${expression.exponent}`);
      return () => value;
    }
    case 'name':
      return expression.name === 'x' ? (x) => x : () => CONSTANTS[expression.name];
    case 'negation': {
      const operand = compile(expression.operand);
      return (x) => -operand(x);
    }
    case 'reciprocal': {
      const operand = compile(expression.operand);
      return (x) => 1 / operand(x);
    }
    case 'sum': {
      const terms = expression.terms.map(compile);
      return (x) => terms.reduce((sum, term) => sum + term(x), 0);
    }
    case 'product': {
      const factors = expression.factors.map(compile);
      return (x) => factors.reduce((product, factor) => product * factor(x), 1);
    }
    case 'power': {
      const [base, exponent] = [compile(expression.base), compile(expression.exponent)];
      return (x) => base(x) ** exponent(x);
    }
    case 'call': {
      const [outer, argument] = [FUNCTIONS[expression.name], compile(expression.argument)];
      return (x) => outer(argument(x));
    }
  }
}
