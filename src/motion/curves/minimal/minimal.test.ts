import { describe, expect, it } from 'vitest';
import { scale, subtract } from '../../../geometry/vector';
import { productOf } from '../../../math/numbers/field';
import { RATIONALS } from '../../../math/numbers/rational';
import { dualQuaternionPolynomialsOver, withDual } from '../../algebra/quaternion-polynomials';
import { splitOnRight } from '../../algebra/split';
import { expandChain } from '../../motion-polynomial';
import { factorOf } from '../../rotation-factor';
import { classifyFractions } from '../typed/classify';
import { curveOf } from '../typed/curve-of';
import { expandToFractions } from '../typed/expand';
import { readFormulas } from '../typed/reading/formulas';
import { cofactorSplitter, IN_DOUBLES, IN_WIDE } from './cofactor';
import { minimalMotion, QUATERNIONS } from './minimal-motion';
import { poleCurve, quadraticOf, WIDE } from './pole-curve';
import published from './published.fixture.json';

const MOTIONS = dualQuaternionPolynomialsOver(WIDE);

const exactly = (parts) => parts.map((part) => part.map(RATIONALS.fromNumber));
const inDoubles = (polynomial) => polynomial.map((c) => c.map(WIDE.toNumber));

function construct(fractions) {
  const curve = poleCurve(fractions, classifyFractions(fractions).circular);
  const motion = minimalMotion(curve);
  const real = productOf(QUATERNIONS.reals, curve.poles.filter((pole) => !pole.circular).map(quadraticOf));
  const polynomial = withDual(WIDE, QUATERNIONS.timesReal(motion.turning, real), motion.dual);
  return { poles: curve.poles, motion, polynomial };
}

function expectClose(actual, expected) {
  expect(actual.flat()).toEqual(expected.flat().map((value) => expect.closeTo(value, 11)));
}

describe.each([
  ['doubles', IN_DOUBLES],
  ['wide numbers', IN_WIDE],
])('the published examples, in %s', (_, precision) => {
  it('finds the minimal motion of Viviani’s curve, and its factors', () => {
    const { poles, motion, polynomial } = construct(exactly(published.viviani.curve));
    expect(poles.map((pole) => pole.circular)).toEqual([true, true]);
    expectClose(inDoubles(polynomial), published.viviani.motion);
    expectClose(cofactorSplitter(precision, motion, poles)([]), published.viviani.factors);
  });

  it('factors the cardioid’s motion', () => {
    const { poles, motion } = construct(exactly(published.cardioid.curve));
    expectClose(cofactorSplitter(precision, motion, poles)([]), published.cardioid.factors);
  });

  it('factors the elliptic translation times t - k', () => {
    const { poles, motion, polynomial } = construct(exactly(published.ellipse.curve));
    expectClose(inDoubles(polynomial), published.ellipse.motion);
    expectClose(cofactorSplitter(precision, motion, poles)([[0, 0, 1]]), published.ellipse.factors);
  });

  it('factors the straight line’s motion only with a cofactor', () => {
    const { poles, motion, polynomial } = construct(exactly([[1, 0, 1], [-2], [], []]));
    const norm = quadraticOf(poles[0]);
    expect(splitOnRight(MOTIONS.coefficients, polynomial, [norm, norm])).toBeUndefined();
    const cofactor = MOTIONS.linear([0, 0, 0.6, 0.8, 0, 0, 0, 0].map(WIDE.fromNumber));
    const factors = cofactorSplitter(precision, motion, poles)([[0, 0.6, 0.8]]);
    expectClose(expandChain(factors), inDoubles(MOTIONS.multiply(polynomial, cofactor)));
  });
});

describe('the epicycles of a harmonic curve', () => {
  it.each([
    ['a trefoil', ['sin t + 2 sin 2t', 'cos t - 2 cos 2t', '-sin 3t'], 3],
    ['an astroid', ['cos^3 t', 'sin^3 t', '0'], 1],
    ['a partly circular space curve', ['cos 2t + sin t', 'sin 2t', 'cos t'], 1],
  ])('multiply out to the minimal motion times a quaternion polynomial, for %s', (_, texts, degree) => {
    const formulas = readFormulas(texts, 64);
    const curve = curveOf(formulas, undefined, 64);
    const family = curve.chains(false);
    const { rotations, tool } = family.chainAt(
      Array.from({ length: family.freedom }, (_, i) => Math.sin(i + 1) / 2),
    );
    const fromPen = rotations.map(({ axis: { point, direction }, root }) =>
      factorOf({
        axis: { point: scale(subtract(point, tool.position), curve.ball.radius), direction },
        root,
      }),
    );
    const product = expandChain(fromPen).map((c) => c.map(WIDE.fromNumber));
    const { quotient, remainder } = MOTIONS.divideOnLeft(
      product,
      construct(expandToFractions(formulas)).polynomial,
    );
    const leftOver = [...inDoubles(remainder), ...inDoubles(quotient).map((c) => c.slice(4))].flat();
    expect(quotient).toHaveLength(degree + 1);
    expect(Math.max(...leftOver.map(Math.abs))).toBeLessThan(1e-10);
  });
});
