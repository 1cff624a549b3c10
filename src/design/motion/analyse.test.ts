import { describe, expect, it } from 'vitest';
import { addScaled, fromPose, inverse, scaled, times, ZERO } from '../../geometry/dual-quaternion';
import { randomPose } from '../../geometry/random-pose';
import { parseRational, RATIONALS } from '../../math/numbers/rational';
import { multiplyPolynomials } from '../../math/polynomial';
import { seededRandom } from '../../math/random';
import { dualQuaternionPolynomialsOver } from '../../motion/algebra/quaternion-polynomials';
import { specialProduct, translationOver } from '../../motion/factoring/random-motions';
import { expandChain } from '../../motion/motion-polynomial';
import generic from '../../motion/published.fixture.json';
import { randomFactor } from '../../motion/random-factor';
import { analyseMotion } from './analyse';
import special from './published.fixture.json';

const MOTIONS = dualQuaternionPolynomialsOver(RATIONALS);
const analyse = (coefficients) => analyseMotion({ kind: 'motion', coefficients });
const exact = (motion) => motion.map((c) => c.map((entry) => parseRational(String(entry))));
const typed = (motion) => motion.map((c) => c.map((entry) => entry.toFraction()));
const numeric = (motion) => exact(motion).map((c) => c.map(RATIONALS.toNumber));
const product = (...motions) => typed(motions.map(exact).reduce(MOTIONS.multiply));
const real = (...coefficients) => coefficients.map((c) => ZERO.with(0, c));
const worstGap = (a, b) => Math.max(...a.flat().map((x, i) => Math.abs(x - b.flat()[i])));
const turnAboutX = expandChain([[0, 1, 0, 0, 0, 0, 0, 0]]);

function timesReal(motion, polynomial) {
  const result = new Array(motion.length + polynomial.length - 1).fill(ZERO);
  motion.forEach((c, i) => polynomial.forEach((x, j) => (result[i + j] = addScaled(result[i + j], c, x))));
  return result;
}

/** Analyses the motion, and checks that every chain given is of true joints and multiplies back to it. */
function checked(motion, tolerance = 1e-12) {
  const analysis = analyse(motion);
  const { factorizable, factorizations, factorizationWithCofactor, realCofactor, realFactor, leading } =
    analysis;
  const target = timesReal(numeric(motion), realCofactor ?? [1]);
  const chains = factorizable ? factorizations : [factorizationWithCofactor];
  expect(factorizations.length > 0).toBe(factorizable);
  for (const chain of chains) {
    const back = timesReal(expandChain(chain), realFactor).map((c) => times(leading, c));
    expect(back).toHaveLength(target.length);
    expect(worstGap(back, target)).toBeLessThan(tolerance * Math.max(...target.flat().map(Math.abs)));
    for (const h of chain) {
      const pitch = Math.hypot(h[4], h[1] * h[5] + h[2] * h[6] + h[3] * h[7]);
      expect(pitch).toBeLessThanOrEqual(1e-14 * Math.hypot(...h) ** 2);
    }
  }
  return analysis;
}

describe('published motions', () => {
  it.each(
    Object.entries({
      bennett: generic.bennett,
      cubic: generic.cubic,
      rprp: generic.rprp,
      viviani: special.viviani,
    }),
  )('lists all factorizations of %s', (name, { motion, factorizations }) => {
    const analysis = checked(motion);
    expect(analysis).toMatchObject({ exact: true, complete: true, bounded: name !== 'rprp' });
    expect(analysis.factorizations).toHaveLength(factorizations.length);
    for (const expected of factorizations) {
      expect(Math.min(...analysis.factorizations.map((chain) => worstGap(chain, expected)))).toBeLessThan(
        1e-11,
      );
    }
  });

  it.each(['straightLine', 'darboux', 'ellipticTranslation'])('needs the cofactor t² + 1 for %s', (name) => {
    const analysis = checked(special[name].motion);
    expect(analysis).toMatchObject({ factorizable: false, generic: false, exact: true });
    expect(worstGap(analysis.realCofactor, [1, 0, 1])).toBeLessThan(1e-15);
  });

  it.each(['kautny', 'circularTranslation'])('factors %s as it is, in infinitely many ways', (name) => {
    expect(checked(special[name].motion)).toMatchObject({
      factorizable: true,
      generic: false,
      complete: false,
    });
  });

  it('factors the Kautny motion of frequency 1/3', () => {
    expect(checked(product(special.kautny.motion, turnAboutX)).factorizable).toBe(true);
  });
});

describe('exact decisions', () => {
  it('tells a circle from an ellipse that differs in the fortieth decimal', () => {
    const [constant, ...rest] = special.circularTranslation.motion;
    const analysis = checked([constant.with(5, `1.${'0'.repeat(39)}1`), ...rest]);
    expect(analysis).toMatchObject({ factorizable: false, exact: true });
  });

  it('decides when the factors of the norm are irrational', () => {
    // In t² for t the circular translation has the denominator t⁴ + 1, and is still a circle.
    const inSquares = (motion) => motion.flatMap((c) => [c, ZERO]).slice(0, -1);
    expect(checked(inSquares(special.circularTranslation.motion))).toMatchObject({
      factorizable: true,
      exact: true,
    });
    expect(
      worstGap(checked(inSquares(special.ellipticTranslation.motion)).realCofactor, [1, 0, 0, 0, 1]),
    ).toBeLessThan(1e-15);
  });

  it('lists each factorization once when norms repeat', () => {
    const chain = [
      [0, 1, 0, 0, 0, 0, 1, 0],
      [0, 0, 1, 0, 0, 0, 0, 2],
      [1, 0, 0, 2, 0, 1, 0, 0],
    ];
    expect(checked(expandChain(chain)).factorizations).toHaveLength(3);
  });

  it.each([2, 3, 4, 6, 8])('factors every reduced product of %i special rotations', (degree) => {
    const random = seededRandom(degree);
    const reduced = Array.from({ length: 25 }, () => checked(typed(specialProduct(random, degree)))).filter(
      ({ realFactor }) => realFactor.length === 1,
    );
    expect(reduced.every(({ factorizable }) => factorizable)).toBe(true);
    expect(reduced.some((analysis) => !analysis.generic)).toBe(true);
  });

  it.each([
    [[1, 0, 1]],
    [[1, 0, 2, 0, 1]],
    [[2, 1, 0, 0, 1]],
    [multiplyPolynomials([1, 0, 0, 0, 1], [2, 0, 1])],
  ])('factors turns about a translation over %j with its cofactor', (denominator) => {
    const random = seededRandom(11);
    for (let trial = 0; trial < 8; trial++) {
      const parts = [
        specialProduct(random, 1),
        translationOver(random, denominator),
        specialProduct(random, 1),
      ];
      const { factorizable, realCofactor } = checked(typed(parts.reduce(MOTIONS.multiply)));
      expect(factorizable).toBe(false);
      expect(realCofactor.length).toBeLessThanOrEqual(denominator.length);
    }
  });
});

describe('measured input', () => {
  const decisions = ({ factorizable, generic, degree, factorizations, realCofactor }) => [
    [factorizable, generic, degree],
    [factorizations.length, realCofactor?.length],
  ];
  /** The same motion in other frames and another unit of time, rounded on the way. */
  function blur(random, motion) {
    const [frame, pace] = [fromPose(randomPose(random)), 0.5 + random()];
    return numeric(motion).map((c, power) =>
      scaled(times(times(frame, c), inverse(frame)), pace ** (motion.length - 1 - power)),
    );
  }

  it.each([2, 3, 4, 5])('gets the decisions of the exact special product of degree %i', (degree) => {
    const random = seededRandom(degree);
    for (let trial = 0; trial < 8; trial++) {
      const motion = typed(specialProduct(random, degree));
      expect(decisions(checked(blur(random, motion)))).toEqual(decisions(analyse(motion)));
    }
  });

  it.each(['darboux', 'kautny'])('recognises %s in eight decimals', (name) => {
    const { motion } = special[name];
    const analysis = checked(
      blur(seededRandom(1), motion).map((c) => c.map((x) => Number(x.toFixed(8)))),
      1e-6,
    );
    expect(decisions(analysis)).toEqual(decisions(analyse(motion)));
    expect(analysis.tolerance).toBeLessThan(1e-5);
  });

  it.each([
    ...['straightLine', 'circularTranslation', 'ellipticTranslation'].map((name) => [
      name,
      special[name].motion,
    ]),
    ['a double pole', [[9, 0, 0, 0, 0, 1, 0, 0], ...real(-6, 1)]],
    [
      'a norm root midway between two others',
      expandChain([
        [0, 2, 0, 0, 0, 0, 1, 0],
        [0, 0, 1, 0, 0, 1, 0, 0],
        [0, 0, 0, 3, 0, 1, 1, 0],
        [0, 0, 2, 0, 0, 0, 0, 1],
      ]),
    ],
    ['a real factor', product(real(-3, 1, 1), real(2, 0, 1), generic.bennett.motion)],
  ])('recognises %s in doubles', (_, motion) => {
    const analysis = analyse(blur(seededRandom(3), motion));
    expect(analysis.exact).toBe(false);
    expect(decisions(analysis)).toEqual(decisions(analyse(motion)));
  });

  it('recognises a translation among the factors', () => {
    const analysis = checked(blur(seededRandom(2), generic.rprp.motion));
    expect(analysis).toMatchObject({ bounded: false, exact: false, complete: true });
  });

  it.each([
    [4, 24],
    [12, 1],
  ])('lists for a random product of degree %i this many: %i', (degree, count) => {
    const random = seededRandom(degree);
    const analysis = checked(expandChain(Array.from({ length: degree }, () => randomFactor(random))));
    expect(analysis).toMatchObject({ exact: false, tolerance: 1e-12, generic: true, complete: count > 1 });
    expect(analysis.factorizations).toHaveLength(count);
  });
});

describe('input that is not in normal form', () => {
  it('divides out a real factor and the leading coefficient', () => {
    const leading = [1, 2, 0, 0, 0, 0, 3, '1/2'];
    const analysis = checked(product(real(-3, 1, 1), [leading], generic.bennett.motion));
    expect(analysis).toMatchObject({
      degree: 2,
      bounded: true,
      realFactor: [-3, 1, 1],
      leading: numeric([leading])[0],
    });
  });

  it.each([1e-9, 1e9])('is indifferent to a unit of %d for time and length', (unit) => {
    const motion = special.kautny.motion.map((c, power) =>
      c.map((x, part) => `${x}e${Math.log10(unit) * (4 - power + (part < 4 ? 0 : 1))}`),
    );
    expect(checked(motion)).toMatchObject({ factorizable: true, exact: true });
  });

  it('gives a constant no factors', () => {
    expect(checked([[2, 0, 0, 0, 0, 1, 0, 0]])).toMatchObject({ degree: 0, factorizations: [[]] });
    expect(analyse([...turnAboutX, ZERO]).degree).toBe(1);
  });

  it('changes the parameter of a motion that escapes at infinity', () => {
    const analysis = analyse([ZERO.with(0, 1), ZERO.with(5, 1)]);
    expect(analysis).toMatchObject({ pivot: 0, bounded: false, factorizations: [[ZERO.with(5, -1)]] });
    expect(analysis.reason).toContain('t = ∞');
  });

  it('finds no factors where the primal part has a double real zero', () => {
    const analysis = analyse([[9, 0, 0, 0, 0, 1, 0, 0], ...real(-6, 1)]);
    expect(analysis).toMatchObject({ factorizable: false, bounded: false, factorizations: [] });
    expect(analysis.reason).toContain('repeated zero at t = 3');
  });

  it.each([
    [[ZERO], /primal part/],
    [[ZERO.with(5, 1)], /primal part/],
    [[[0, 1, 0, 0, 0, 1, 0, 0], ...real(1)], /Study condition.*t\^0 is 2\./],
    [[[1, 0, 0, 0, 1, 0, 0, 0]], /Study condition/],
    [[ZERO, ZERO.with(2, '1/0')], /Entry 3 of the coefficient of t\^1 is "1\/0"/],
    [real(1e300), /Entry 1 of the coefficient of t\^0/],
  ])('refuses %j', (motion, message) => {
    expect(analyse(motion)).toMatchObject({ badInput: true, message: expect.stringMatching(message) });
  });
});
