import { describe, expect, test } from 'vitest';
import { EXACT_POLYNOMIALS, gcd } from '../../../math/numbers/exact-polynomials';
import { parseRational, RATIONALS } from '../../../math/numbers/rational';
import { seededRandom } from '../../../math/random';
import { dualQuaternionPolynomialsOver } from '../../../motion/algebra/quaternion-polynomials';
import { termAt } from '../../../motion/curves/typed/reading/term';
import { dualQuaternionOf, toPose } from '../../../geometry/dual-quaternion';
import { rotate } from '../../../geometry/quaternion';
import { cross, distance, dot, length, scale, type Vec3 } from '../../../geometry/vector';
import { analyseRuledSurface } from '../analyse';
import { motionOfSurface } from '../motion';
import published from '../published.fixture.json';
import { randomRotations, randomWhole, surfaceTask, trajectoryOf, whole } from '../random-input';
import type { RuledSurfaceTask, TypedPolynomial } from '../task';
import { coordinatesOf, readCoordinates } from './formulas';

const ALGEBRA = dualQuaternionPolynomialsOver(RATIONALS);
const { multiply, divide } = EXACT_POLYNOMIALS;

const surface = (direction: TypedPolynomial[], moment: TypedPolynomial[]): RuledSurfaceTask => ({
  kind: 'ruled-surface',
  direction,
  moment,
});

const exactly = (entry: number | string) => parseRational(String(entry))!;

function analysed(task: RuledSurfaceTask) {
  const analysis = analyseRuledSurface(task);
  if ('outcome' in analysis) throw new Error(analysis.message);
  return analysis;
}

/** The analysis, once its motion is seen to put the tool's z axis on the typed ruling, in plain doubles. */
function swept(task: RuledSurfaceTask, accuracy = 1e-11) {
  const analysis = analysed(task);
  const [motion, formulas] = [motionOfSurface(task), readCoordinates(coordinatesOf(task))];
  if (!analysis.kinematic || 'outcome' in motion || 'message' in formulas) throw new Error('No motion');
  for (const t of [-2.3, -0.4, 0.7, 1.9, 3.1]) {
    const at = formulas.fundamental ? 1 / Math.tan((formulas.fundamental * t) / 2) : t;
    const value = dualQuaternionOf((part) =>
      motion.coefficients.reduceRight(
        (sum, entries) => sum * at + RATIONALS.toNumber(exactly(entries[part])),
        0,
      ),
    );
    const { position, quaternion } = toPose(value)!;
    const [a, b, c, d, e, f] = formulas.terms.map((term) => termAt(term, t));
    const axis = rotate(quaternion, [0, 0, 1]);
    const size = dot(axis, [a, b, c]);
    expect(distance(axis, scale([a, b, c], 1 / size))).toBeLessThan(accuracy);
    const moment: Vec3 = scale([d, e, f], 1 / size);
    expect(distance(cross(position, axis), moment)).toBeLessThan(accuracy * (1 + length(position)));
  }
  expect(motion.coefficients).toHaveLength(analysis.degree + 1);
  return analysis;
}

const CYLINDROID = surface(['(1+t^2)^2 (1-t^2)', '2t (1+t^2)^2', 0], ['-8t^2 (1-t^2)', '4t (1-t^2)^2', 0]);

describe('the published surfaces', () => {
  const { linePolynomial, oneSolution, ...expected } = published.surface;
  const columns = [1, 2, 3, 5, 6, 7].map((part) => linePolynomial.map((entries) => entries[part]));
  const task = surface(columns.slice(0, 3), columns.slice(3));

  test('Example 3 has the printed degree and cofactor', () => {
    const analysis = swept(task);
    expect(analysis).toMatchObject({ degree: expected.degree, unique: expected.unique, freeParameters: 2 });
    expect(analysis).toMatchObject({ saturated: true, exact: true, exactMotion: true });
    expect(analysis.cofactor.map(Number)).toEqual(expected.cofactor);
  });

  test('the printed motion of Example 3 is one of the family', () => {
    // The slides add real multiples of Q k to the dual part, which fixes them by its three lowest terms in k.
    const entries = (slides: string[]) =>
      swept({ ...task, slides }).motion.coefficients.map((c) => c.map(exactly));
    const [base, printed] = [entries(['0', '0', '0']), oneSolution.map((c) => c.map(exactly))];
    const leadTerm = ALGEBRA.parts(ALGEBRA.subtract(printed, base))[7];
    const [constant, linear, square] = divide(leadTerm, whole([1, 0, 1])).quotient.map((c) => c.mul(-2));
    const slides = [square, constant.sub(square.mul(10)), linear.add(square.mul(6))];
    expect(entries(slides.map((slide) => slide.toFraction()))).toEqual(printed);
  });

  test('Example 2 is not saturated, by t - 2', () => {
    const direction = ['-2t^3+8t^2+8t', '2t^3+8t^2-8t', 't^4+2t^2-8'].map(
      (part) => `(${part})(t^2+1)(t-1)^2(t-2)`,
    );
    const analysis = swept(surface(direction, ['2t^3+8t^2-8t', '2t^3-8t^2-8t', 0]));
    expect(analysis).toMatchObject({ saturated: false, saturatingFactor: ['-2', '1'], bounded: false });
  });

  test('the cubic cylindroid is not kinematic until it is covered twice', () => {
    const cubic = surface(['t(1+t^2)', '1+t^2', 0], ['-2t', '2t^2', 0]);
    expect(analysed(cubic)).toMatchObject({ kinematic: false, norm: ['1', '0', '3', '0', '3', '0', '1'] });
    const analysis = analysed(cubic);
    const cover = analysis.kinematic ? undefined : analysis.doubleCover;
    expect(swept({ ...cubic, ...cover })).toMatchObject({ surfaceDegree: 6, theoremDegree: 5 });
    expect(motionOfSurface(cubic)).toMatchObject({
      cause: 'bad-lines',
      message: expect.stringMatching(/not kinematic/),
    });
  });

  test('the cylindroid has degree 5 as printed, with no change of coordinates, and 4 if the tool spins', () => {
    expect(swept({ ...CYLINDROID, spin: false })).toMatchObject({
      degree: 5,
      freeParameters: 4,
      unique: false,
    });
    const motions = [0, 1].map((branch) => swept({ ...CYLINDROID, branch }));
    for (const analysis of motions)
      expect(analysis).toMatchObject({ degree: 4, theoremDegree: 5, branches: 2, exactMotion: true });
    expect(motions[0].motion).not.toEqual(motions[1].motion);
  });
});

describe('Theorem 1', () => {
  test.each([...Array(24).keys()])('holds exactly for random surface %i', (seed) => {
    const random = seededRandom(seed);
    // A translation with a denominator brings a real factor into the direction.
    const denominator = [[1], [2, 1, 1], [-1, 1], [5, 0, 6, 0, 1]][seed % 4];
    const shift = denominator.map((c) => whole([c, 0, 0, 0, 0, ...randomWhole(random, 3)]));
    const typed = trajectoryOf(ALGEBRA.multiply(shift, randomRotations(random, 1 + (seed % 3))));
    const line = typed.map((part) => divide(part, gcd(...typed)).quotient);
    const content = gcd(...line.slice(0, 3));
    const slides = randomWhole(random, content.length);
    const analysis = swept({ ...surfaceTask(line), spin: false, slides });

    const degree = Math.max(...line.map((part) => part.length - 1));
    expect(analysis.degree).toBe((degree + content.length - 1) / 2);
    expect(analysis.unique).toBe(content.length === 1);
    const motion = analysis.motion.coefficients.map((entries) => entries.map(exactly));
    expect(
      ALGEBRA.parts(ALGEBRA.multiply(motion, ALGEBRA.conjugate(motion)))
        .slice(1)
        .flat(),
    ).toEqual([]);
    const [found, wanted] = [trajectoryOf(motion), line.map((part) => multiply(part, content))];
    const factor = found[2].at(-1)!.div(wanted[2].at(-1)!);
    expect(found).toEqual(wanted.map((part) => EXACT_POLYNOMIALS.scale(part, factor)));
  });

  test.each([...Array(12).keys()])(
    'is beaten wherever a motion that spins gave the surface, seed %i',
    (seed) => {
      const random = seededRandom(100 + seed);
      // Turns about parallel axes, the last of them in the line's direction, whose length need not be rational.
      const along: Vec3 = seed % 2 ? [1, 2, 2] : [1, -1, 1];
      const turn = (sense: number, re: number) =>
        ALGEBRA.linear(
          whole([re, ...scale(along, sense), 0, ...cross(along, [1 + seed, 0, -1 - sense * re])]),
        );
      const factors = [
        randomRotations(random, seed % 3),
        turn(1, 1),
        turn(seed % 4 < 2 ? 1 : 2, seed < 6 ? 1 : 0),
      ];
      const motion = factors.reduce(ALGEBRA.multiply);
      const analysis = swept(surfaceTask(trajectoryOf(motion, along)));
      expect(analysis.degree).toBeLessThanOrEqual(motion.length - 1);
      expect(analysis.degree).toBeLessThan(analysis.theoremDegree);
    },
  );
});

describe('special surfaces', () => {
  test.each<[string, TypedPolynomial[], TypedPolynomial[], object]>([
    [
      'a cylinder of revolution',
      [0, 0, 1],
      ['sin t', '-cos t', 0],
      { degree: 1, theoremDegree: 2, unique: true },
    ],
    ['the same along -k', [0, 0, -1], ['sin t', '-cos t', 0], { degree: 1 }],
    ['an elliptic cylinder', [1, 0, 0], [0, '2 sin t', '-cos t'], { degree: 2, freeParameters: 2 }],
    [
      'a skew cylinder',
      [1, 1, 0],
      ['-sin t', 'sin t', 'cos t'],
      { degree: 2, exact: true, exactMotion: false },
    ],
    ['a cone', ['3 cos t', '3 sin t', 4], [0, 0, 0], { degree: 1, unique: true, exactMotion: true }],
    ['a pencil of lines', ['cos t', 0, 'sin t'], [0, 0, 0], { degree: 1 }],
    ['a pencil through -k', [0, '2t', '1 - t^2'], [0, 0, 0], { degree: 1, exactMotion: true }],
    [
      'a hyperboloid',
      ['-sin t', 'cos t', 1],
      ['sin t', '-cos t', 1],
      { degree: 1, exact: true, exactMotion: false },
    ],
    ['a plane', [0, 0, 1], ['t', 0, 0], { degree: 1, bounded: false, saturated: true }],
    ['a parabolic cylinder', [0, 0, 1], ['t^2', '-t', 0], { degree: 2, bounded: false }],
    [
      'an irrational escape',
      [0, 0, 't^3 - 2'],
      [1, 't', 0],
      { saturated: false, saturatingFactor: [-Math.cbrt(2), 1] },
    ],
    ['a double escape', [0, 0, '(t^2 - 2)^2'], [1, 't', 0], { saturated: true, bounded: false, degree: 4 }],
    [
      'a common factor',
      ['(t-3)(1-t^2)', '(t-3) 2t', 0],
      [0, 0, '(t-3)(1+t^2)'],
      { commonFactor: ['-3', '1'], degree: 1 },
    ],
    [
      'a conoid of three waves',
      ['cos t', 'sin t', 0],
      ['-sin t sin 3t', 'cos t sin 3t', 0],
      { theoremDegree: 7 },
    ],
    [
      'a rounded hyperboloid',
      ['-sin t', 'cos t', 'sqrt(3)'],
      ['sqrt(3) sin t', '-sqrt(3) cos t', 1],
      { degree: 1, exact: false },
    ],
    [
      'a rounded cylindroid',
      ['cos(t + 1)', 'sin(t + 1)', 0],
      ['-pi sin(t + 1) sin 2t', 'pi cos(t + 1) sin 2t', 0],
      { degree: 4, exact: false },
    ],
    [
      'a cylindroid that spins irrationally',
      ['cos t + sin t', 'sin t - cos t', 0],
      ['(cos t - sin t) sin 2t', '(cos t + sin t) sin 2t', 0],
      { degree: 4, exact: true, exactMotion: false },
    ],
  ])('%s', (_, direction, moment, expected) => {
    expect(swept(surface(direction, moment))).toMatchObject(expected);
  });

  test.each([1, 2, 3, 4])('a surface measured to ten digits gives back its motion of degree %i', (degree) => {
    const line = trajectoryOf(randomRotations(seededRandom(degree), degree));
    const measured = line.map((part) =>
      part.map((c) => Number((Math.SQRT2 * RATIONALS.toNumber(c)).toPrecision(10))),
    );
    expect(swept(surface(measured.slice(0, 3), measured.slice(3)), 1e-6)).toMatchObject({
      degree,
      exact: false,
    });
  });

  test('far from the origin, the tool stays on the waist of a hyperboloid', () => {
    const far = surface(['-3 sin t', '3 cos t', 4], ['4 sin t - 3000 cos t', '-4 cos t - 3000 sin t', 3]);
    expect(swept(far).slides[0].value).toBeCloseTo(800, 0);
  });

  test.each<[RuledSurfaceTask, string, RegExp]>([
    [surface([1, 't', 0], [1, 0, 0]), 'bad-lines', /Plücker condition.*t\^0 is 1/],
    [surface([0, 0, 0], [1, 't', 0]), 'bad-lines', /direction is 0/],
    [surface(['t', 0, 0], [0, '2t', 0]), 'bad-lines', /one line/],
    [surface([1, 0, 0], [0, 't +', 0]), 'bad-formula', /In moment y, at column/],
    [surface([[1, 'x'], 0, 0], [0, 0, 0]), 'bad-formula', /direction x, the coefficient of t\^1/],
    [surface(['t^25', 1, 0], [0, 0, 0]), 'past-limit', /24/],
    [surface(['1e50 t', 1, 0], [0, 0, 0]), 'past-limit', /too large/],
    [{ ...CYLINDROID, branch: 2 }, 'bad-lines', /below 2/],
    [{ ...CYLINDROID, slides: [1, 2, 3, 4] }, 'bad-lines', /takes 3/],
    [{ ...CYLINDROID, slides: ['1/0'] }, 'bad-lines', /Entry 1/],
  ])('bad input %# is named', (task, cause, message) => {
    const refusal = analyseRuledSurface(task);
    expect(refusal).toMatchObject({ cause, badInput: true, message: expect.stringMatching(message) });
  });
});
