import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FormulaError } from './expression';
import { parseFormula } from './parse';

const VOCABULARY = { names: ['t', 'pi', 'i', 'j'], functions: ['sin', 'cos', 'sqrt'] };
const parse = (text) => parseFormula(text, VOCABULARY);

function show(node) {
  switch (node.kind) {
    case 'number':
      return node.exponent === 0 ? `${node.digits}` : `${node.digits}e${node.exponent}`;
    case 'name':
      return node.name;
    case 'negation':
      return `-${show(node.operand)}`;
    case 'reciprocal':
      return `/${show(node.operand)}`;
    case 'sum':
      return `(${node.terms.map(show).join(' + ')})`;
    case 'product':
      return `[${node.factors.map(show).join(' ')}]`;
    case 'power':
      return `pow(${show(node.base)}, ${show(node.exponent)})`;
    default:
      return `${node.name}(${show(node.argument)})`;
  }
}

function faultOf(text) {
  try {
    parse(text);
    return undefined;
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    return error;
  }
}

describe('parseFormula', () => {
  it.each([
    ['  ', '0'],
    ['1 + 2 * 3 - 4', '(1 + [2 3] + -4)'],
    ['-2^2', '-pow(2, 2)'],
    ['2^3**-4', 'pow(2, pow(3, -4))'],
    ['1/2t', '[1 /2 t]'],
    ['t^2t', '[pow(t, 2) t]'],
    ['30 (t + 1)[t − 1]', '[30 (t + 1) (t + -1)]'],
    ['sin(t)cos(t)', '[sin(t) cos(t)]'],
    ['sin 2t cos t / 2', '[sin([2 t]) cos(t) /2]'],
    ['sin^2(t)', 'pow(sin(t), 2)'],
    ['Sin²t', 'pow(sin(t), 2)'],
    ['sin(t)^2', 'pow(sin(t), 2)'],
    ['2pit', '[2 pi t]'],
    ['2 × t⁻¹² · √3t', '[2 pow(t, -12) sqrt(3) t]'],
    ['1e-3 + .10 + 2.', '(1e-3 + 10e-2 + 2)'],
    ['0.12345678901234567890123', '12345678901234567890123e-23'],
    ['j i', '[j i]'],
  ])('reads %s', (text, tree) => expect(show(parse(text))).toBe(tree));

  it.each([
    ['2 + sinh(t)', 4, 8, /“sinh” is not known/],
    ['2 (t + 1', 2, 3, /never closed/],
    ['t + 1)', 5, 6, /closes nothing/],
    ['(t]', 2, 3, /does not match/],
    ['t + ', 2, 3, /missing after/],
    ['t * / 2', 4, 5, /missing before/],
    ['t2', 1, 2, /operator/],
    ['1.2.3', 3, 5, /operator/],
    ['1,5', 1, 2, /point/],
    ['sin^-1(t)', 0, 6, /inverse/],
    ['1e999', 0, 5, /exponent/],
    ['t 🙂', 2, 4, /no meaning/],
  ])('marks the fault in %s', (text, from, to, message) => {
    expect(faultOf(text)).toMatchObject({ span: { from, to }, message: expect.stringMatching(message) });
  });

  it.each(['(', '2^', 'sin ', '√', 'sin^'])('refuses %s nested thousands deep', (opening) => {
    expect(faultOf(`${opening.repeat(5000)}t`).message).toMatch(/nested/);
  });

  it('keeps long sums flat', () => expect(parse(`${'t+'.repeat(5000)}t`).terms).toHaveLength(5001));

  it('gives a tree or marks some characters, whatever is typed', () => {
    const piece = fc.constantFrom(...'t 2 . e ( ) [ + - * / ^ ² ⁻ √ sin pi , İ'.split(' '), ' ');
    fc.assert(
      fc.property(fc.string({ unit: piece }), (text) => {
        const span = faultOf(text)?.span;
        return !span || (span.from >= 0 && span.from < span.to && span.to <= text.length);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});
