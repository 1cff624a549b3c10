import { expect, it } from 'vitest';
import { FormulaError } from './expression';
import { readRealFunction } from './real';

it.each([
  ['log10(x)', 100, 2],
  ['log2 (x) + ln e', 8, 4],
  ['2x^2 - 1/x', 2, 7.5],
  ['sin(x deg)', 30, 0.5],
  ['4 arctan(v1)', 1, Math.PI],
  ['exp(x) √x', 4, 2 * Math.exp(4)],
])('evaluates %s', (text, x, value) => {
  const f = readRealFunction(text);
  expect(f instanceof FormulaError ? f : f(x)).toBeCloseTo(value, 12);
});

it('places a fault in the text as typed', () => {
  expect(readRealFunction('log10(x) + foo')).toMatchObject({ span: { from: 11, to: 14 } });
});
