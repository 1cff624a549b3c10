import { describe, expect, it } from 'vitest';
import { parseRational, RATIONALS } from '../../math/numbers/rational';
import { seededRandom } from '../../math/random';
import { dualQuaternionPolynomialsOver } from '../../motion/algebra/quaternion-polynomials';
import { specialProduct } from '../../motion/factoring/random-motions';
import generic from '../../motion/published.fixture.json';
import { analyseMotion } from './analyse';
import special from './published.fixture.json';

const MOTIONS = dualQuaternionPolynomialsOver(RATIONALS);
const typed = (motion) => motion.map((c) => c.map((entry) => entry.toFraction()));
const values = (entries) => entries.map(parseRational);
const analyse = (motion, convention) =>
  analyseMotion({
    kind: 'motion',
    convention,
    ...(Array.isArray(motion) ? { coefficients: motion } : { formula: motion }),
  });
const spelled = (chain) => chain.map((h) => h.join(' '));
const norms = ({ normFactors }) =>
  normFactors.map(({ factor, multiplicity }) => `${factor.join(' ')} ^${multiplicity}`);

/** The fractions of a motion, checked to multiply back exactly and to be what the decimals round. */
function checked(motion, convention) {
  const analysis = analyse(motion, convention);
  const { coefficients, realFactor, leading, realCofactor = ['1'], ...fractions } = analysis.fractions;
  const chainsOf = (found) =>
    analysis.factorizable ? found.factorizations : [found.factorizationWithCofactor];
  const target = typed(MOTIONS.timesReal(coefficients.map(values), values(realCofactor)));
  for (const chain of chainsOf(fractions)) {
    const product = chain
      .map(values)
      .map(MOTIONS.linear)
      .reduce(MOTIONS.multiply, [values(leading)]);
    expect(typed(MOTIONS.timesReal(product, values(realFactor)))).toEqual(target);
  }
  expect(values(chainsOf(fractions).flat(2)).map(RATIONALS.toNumber)).toEqual(chainsOf(analysis).flat(2));
  const { multiply } = MOTIONS.reals;
  const powers = fractions.normFactors.flatMap(({ factor, multiplicity }) =>
    Array(multiplicity).fill(values(factor)),
  );
  expect(typed([powers.reduce(multiply, [RATIONALS.one])])).toEqual([fractions.norm]);
  return analysis.fractions;
}

describe('the published motions in exact fractions', () => {
  it.each(['bennett', 'cubic', 'rprp'])('has all factorizations of %s', (name) => {
    const decimals = (chain) =>
      chain
        .flat()
        .map((x) => Number(x.toFixed(9)) + 0)
        .join();
    const found = checked(generic[name].motion).factorizations.map((chain) =>
      values(chain.flat()).map(RATIONALS.toNumber),
    );
    expect(found.map(decimals).sort()).toEqual(generic[name].factorizations.map(decimals).sort());
  });

  // Hegedüs, Schicho and Schröcker (2013), Examples 3 and 5.
  it('has the printed fractions, in either sign of ε', () => {
    for (const convention of ['minus', 'plus']) {
      const cubic = checked(generic.cubic.motion, convention);
      expect(norms(cubic)).toEqual(['2 -2 1 ^1', '4 -2 1 ^1', '6 -2 1 ^1']);
      expect(cubic.factorizations.map(spelled)).toContainEqual([
        '1 65/31 16/31 18/31 0 -814/961 1373/961 1719/961',
        '1 395/403 319/403 479/403 0 -94035/162409 53380/162409 41995/162409',
        '1 12/13 -4/13 3/13 0 72/169 210/169 -8/169',
      ]);
    }
    const rprp = checked(generic.rprp.motion);
    expect(norms(rprp)).toEqual(['4 -2 1 ^1', '-1 1 ^2']);
    expect(rprp.factorizations.map(spelled)).toContainEqual([
      '1 1 1 1 0 -7/3 2/3 5/3',
      '1 0 0 0 0 4/3 1/3 1/3',
    ]);
  });

  it.each([
    ['straightLine', ['1', '0', '1'], 4],
    ['ellipticTranslation', ['1', '0', '1'], 4],
    ['darboux', ['1', '0', '1'], 5],
    ['kautny', undefined, 4],
    ['circularTranslation', undefined, 2],
  ])('gives %s the cofactor %j and %i factors', (name, cofactor, count) => {
    const { realCofactor, factorizations, factorizationWithCofactor, test } = checked(special[name].motion);
    expect(realCofactor).toEqual(cofactor);
    expect(factorizationWithCofactor ?? factorizations[0]).toHaveLength(count);
    expect(test.content).toEqual(['1', '0', '1']);
  });
});

describe('other motions in exact fractions', () => {
  it.each([2, 3, 4, 5])('factors special products of degree %i', (degree) => {
    const random = seededRandom(100 + degree);
    for (let trial = 0; trial < 5; trial++) checked(typed(specialProduct(random, degree)));
  });

  it.each([
    ['a real factor and a lead', '(3t^2 - 1/7)(2 + j + eps k)(t - i/3)(t - 5/11 - j - eps k/13)'],
    ['tiny and huge entries', '(t - 1e-9 i)(t - 3e-9 j - 1e12 eps k)'],
    ['norms that differ in the fortieth decimal', '(t - i)(t - (1 + 10^-40) j - eps k)'],
    ['a cofactor whose axis is not along z', 't^2 + t + 3 + eps (i + 2 t k)'],
    ['a slide beside a cofactor', '(t - 2 - eps j)(t^2 + 1 + eps i)'],
  ])('copes with %s', (_, formula) => {
    expect(checked(formula).norm.at(-1)).toBe('1');
  });

  it('splits the norm over the rationals, and leaves irrational factors as decimals', () => {
    const analysis = analyse('(t^2 + i)(t^2 + i t + 2j + 1)(t - 3k/7)^2 (t^2 - 2 + eps i)');
    expect(norms(analysis.fractions).sort()).toEqual([
      '-2 0 1 ^2',
      '1 0 0 0 1 ^1',
      '5 0 3 0 1 ^1',
      '9/49 0 1 ^2',
    ]);
    expect(analysis.fractions.factorizations).toBeUndefined();
    expect(analysis).toMatchObject({
      factorizable: true,
      summary: expect.stringContaining('6 turns and 2 slides, in 20,160 ways'),
    });
  });

  it('has no fractions for a cofactor that no rational factor has as its norm', () => {
    const { fractions, factorizationWithCofactor } = analyse('t^2 + 7 + eps i');
    expect(fractions.realCofactor).toEqual(['7', '0', '1']);
    expect(fractions.factorizationWithCofactor).toBeUndefined();
    expect(factorizationWithCofactor).toHaveLength(4);
  });

  it('has none for rounded input', () => {
    expect(analyse('(t - sqrt(2) i)(t - j - eps k)')).toMatchObject({ exact: false, complete: true });
    expect(analyse('t - pi i').fractions).toBeUndefined();
  });
});
