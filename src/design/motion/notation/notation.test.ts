import fc from 'fast-check';
import { renderToString } from 'katex';
import { describe, expect, it } from 'vitest';
import published from '../../../motion/published.fixture.json';
import { POLYNOMIAL_EXAMPLES } from '../../gallery/motions/polynomials';
import { analyseMotion } from '../analyse';
import { coefficientsOf, factorTask, readMotion } from '../read';
import { motionTaskSchema } from '../task';
import { COPY_FORMS } from './copy';
import { formulaFault, formulaOf } from './formula';
import { sheetOf } from './sheet';
import { LATEX, MAPLE, TEXT, writeMotion } from './write';

const task = (fields) => ({ kind: 'motion', ...fields });
const fractions = (fields) => coefficientsOf(task(fields)).map((c) => c.map((x) => x.toFraction()).join(' '));
const read = (formula) => fractions({ formula });
const copied = (form, formula, convention = 'minus') =>
  COPY_FORMS[form](sheetOf(analyseMotion(task({ formula })), convention));

describe('reading a formula', () => {
  it('keeps the order of a product', () => {
    expect(read('i j')).toEqual(['0 0 0 1 0 0 0 0']);
    expect(read('j i + eps^2 + eps k j')).toEqual(['0 0 0 -1 0 -1 0 0']);
  });

  it.each([
    ['cubic', 'cubic'],
    ['quadratic', 'bennett'],
    ['rprp', 'rprp'],
  ])('reads the printed %s', (id, name) => {
    const { formula } = POLYNOMIAL_EXAMPLES.find((example) => example.id === id).design.task;
    expect(read(formula)).toEqual(published[name].motion.map((c) => c.join(' ')));
  });

  it.each([
    '(t - i)(t - j/2 - eps k)',
    't² − (i + 0.5j + εk)t + ½k − ϵj',
    'C := t**2 - t*(I + 1/2*J + epsilon*K) + K/2 - epsilon*J;',
    'C = (t - i) . (t - Rational(1, 2)*j - eps*k)',
    '（ｔ－ｉ）\u200b(t\u00a0- j/2 - eps k)',
    '(𝑡 − 𝐢)(𝑡 − .5𝐣 − 𝜀𝐤)',
    String.raw`$M(t) = \left(t - \mathbf{i}\right) \cdot (t - \frac{1}{2}\mathbf j - \varepsilon\,\mathbf{k}).$`,
    '(t - i)\r\n\t&* (t - 5e-1 j - ijeps)',
    '(t - i) (1 - eps k (t + j/2 - 2 j/2 + j) / (t^2 + 1/4)) (t - j/2) (t^2 + 1/4) / (t^2 + 1/4)',
    '(1 + k)^-1 (1 + k) (t - i)(2t - j - 2 eps k) / sqrt(4)',
  ])('takes %s', (formula) => {
    const { monic } = analyseMotion(task({ formula })).fractions;
    expect(monic.map((c) => c.join(' '))).toEqual([
      '0 0 0 1/2 0 0 -1 0',
      '0 -1 -1/2 0 0 0 0 -1',
      '1 0 0 0 0 0 0 0',
    ]);
  });

  it('lets rounded terms cancel', () => expect(read('t + (sqrt(2)^2 - 2) t^2')).toEqual(read('t')));

  it('turns the sign of ε for a formula and for coefficients', () => {
    const turned = ['0 -1 0 0 0 0 1/3 0', '1 0 0 0 0 0 0 0'];
    expect(fractions({ formula: 't - i - eps j/3', convention: 'plus' })).toEqual(turned);
    const coefficients = [
      [0, -1, 0, 0, 0, 0, '-1/3', 0],
      [1, 0, 0, 0, 0, 0, 0, 0],
    ];
    expect(fractions({ coefficients, convention: 'plus' })).toEqual(turned);
  });

  it.each([
    ['t - x', 'x', /not known/],
    ['(t - i)(t - j', '(', /never closed/],
    ['t / (1 + i)', '(1 + i)', /real/],
    ['t / (i^2 + 1)', '(i^2 + 1)', /zero/],
    ['(t - i)^-1', '(t - i)^-1', /no inverse/],
    ['t^i', 'i', /exponent/],
    ['t^0.5', 't^0.5', /whole/],
    ['sin(t)', '(t)', /real number/],
    ['1 + (t - i)^25', '(t - i)^25', /degree 24/],
    ['t^1e9', 't^1e9', /too high/],
    ['((1/3 + i)^99)^99', '((1/3 + i)^99)^99', /digits/],
  ])('marks the fault in %s', (formula, marked, message) => {
    const fault = formulaFault(formula);
    expect([formula.slice(fault.from, fault.to), fault.message]).toEqual([
      marked,
      expect.stringMatching(message),
    ]);
    expect(factorTask(task({ formula }))).toMatchObject({
      badInput: true,
      message: expect.stringContaining(`character ${fault.from + 1}`),
    });
  });

  it('gives a polynomial or a refusal, whatever is typed', () => {
    const piece = fc.constantFrom(
      ...String.raw`t i j eps 2 0 .5 ( ) + - / ^ ² ½ = ; \frac { } sqrt pi`.split(' '),
      ' ',
    );
    const isAnswered = (formula) => {
      const found = coefficientsOf(task({ formula }));
      return Array.isArray(found) || (found.badInput && (!found.place || found.place.to <= formula.length));
    };
    fc.assert(fc.property(fc.string({ unit: piece, maxLength: 8 }), isAnswered), { seed: 1, numRuns: 2000 });
  });

  it('wants a formula or coefficients, and not both', () => {
    const fields = [
      {},
      { formula: 't', coefficients: published.rprp.motion },
      { formula: 't', convention: '+' },
    ];
    expect(fields.some((each) => motionTaskSchema.safeParse(task(each)).success)).toBe(false);
  });
});

describe('a slip in the Study condition', () => {
  it('is traced to its factor', () => {
    const formula = '(t - k)(t - i - j - eps (i + j + k))(t - 2i)';
    const { place, message } = factorTask(task({ formula }));
    expect(formula.slice(place.from, place.to)).toBe('(t - i - j - eps (i + j + k))');
    expect(message).toContain('right angles');
  });

  it('is traced to its entry, in the sign that was typed', () => {
    const coefficients = published.cubic.motion.with(1, published.cubic.motion[1].with(6, 12));
    expect(factorTask(task({ coefficients, convention: 'plus' })).message).toContain(
      '11 in place of 12 as the coefficient of eps j t',
    );
    const formula = formulaOf(task({ coefficients }));
    const { place } = factorTask(task({ formula }));
    expect(formula.slice(place.from, place.to)).toMatch(/^- \(3 .*12 j.*\) t$/);
  });
});

describe('writing a motion', () => {
  const entry = fc.oneof(
    fc.constantFrom(0, 0, 1, -1, '-0', 0.1234567890123, '0.1000000000000000000001'),
    fc.tuple(fc.bigInt(-999n, 999n), fc.bigInt(1n, 99n)).map((pair) => pair.join('/')),
    fc.integer({ min: -9999, max: 9999 }).map((whole) => Number(`${whole}e-9`)),
  );
  const motions = fc.array(fc.array(entry, { minLength: 8, maxLength: 8 }), { minLength: 1, maxLength: 4 });

  it('reads back exactly, as text, Maple or LaTeX', () => {
    const readsBack = (coefficients) => {
      const expected = fractions({ coefficients });
      const formula = formulaOf(task({ coefficients }));
      expect([read(formula), readMotion(task({ formula })).rounded]).toEqual([expected, false]);
      const entries = expected.map((c) => c.split(' '));
      for (const dialect of [TEXT, MAPLE, LATEX])
        expect(read(writeMotion(dialect, entries))).toEqual(expected);
    };
    fc.assert(fc.property(motions, readsBack), { seed: 1, numRuns: 60 });
  });

  it('leaves rounded coefficients as they are, and rounded', () => {
    const given = task({ coefficients: [[Math.PI, -Math.E * 1e-9, 0, 1, 0, 0, 1 / 3, 0]] });
    expect(readMotion(task({ formula: formulaOf(given) }))).toEqual(readMotion(given));
  });

  it('writes the other sign of ε', () => {
    expect(copied('text', 't - i - 2 eps j/3', 'plus')).toBe('t - i + 2/3 eps j');
  });

  it('writes Maple without products that would commute', () => {
    expect(copied('maple', '(t - i)(t - 2j)').replace(/#.*|\s/g, '')).toBe(
      'C:=t^2-(i+2*j)*t+2*k;normPolynomial:=(t^2+1)*(t^2+4);factorizations:=[[t-i,t-2*j],[t-8/5*i-6/5*j,t+3/5*i-4/5*j]];',
    );
  });

  it('writes Python without a division that would round', () => {
    const python = copied('python', 't^2 + 1 + eps i/3');
    expect(python).toContain('    Poly(t**2 + 1, t),\n    Poly(0, t),');
    expect(python).toContain('Poly(Rational(1, 3), t)');
    expect(python.replace(/#.*/g, '')).not.toContain('/');
  });

  it.each(['(t - i)(t - 2j - eps k)', '2 (t^2 + 1 + eps i)', '1 + eps i t', 't - 1e-9 pi i', '3'])(
    'writes sound LaTeX for %s',
    (formula) => {
      expect(() =>
        renderToString(copied('latex', formula), { displayMode: true, strict: true }),
      ).not.toThrow();
    },
  );
});
