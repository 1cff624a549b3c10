/* The polynomials that an analysis shows, as decimals and as fractions. Real polynomials start with the constant. */
import { DOUBLES } from '../../math/numbers/doubles';
import { powerOf, productOf } from '../../math/numbers/field';
import { degreeOf, type PolynomialOf, polynomialsOver } from '../../math/numbers/polynomials';
import { type Rational, RATIONALS } from '../../math/numbers/rational';
import { magnitude, type Wide, wideToNumber } from '../../math/numbers/wide';
import { multiplyPolynomials } from '../../math/polynomial';
import { primalAndDual, quaternionPolynomialsOver } from '../../motion/algebra/quaternion-polynomials';
import type { Factored } from '../../motion/factoring/factorize';
import type { ExactMotion } from '../../motion/factoring/normal-form';
import type { NormZero } from '../../motion/factoring/structure/structure';
import type { ExactAlgebra, FactorTest } from '../../motion/fractions/exact-algebra';
import { realFactorAt } from '../../motion/fractions/norm-factors';
import { inConvention } from './notation/convention';
import type { Convention } from './task';

type List<Entry> = readonly Entry[];

/** Of a motion given as realFactor · leading · M, with M monic and reduced. */
export interface Terms<Entry> {
  /** As given. */
  readonly coefficients: List<List<Entry>>;
  readonly realFactor: List<Entry>;
  readonly leading: List<Entry>;
  /** The coefficients of M. */
  readonly monic: List<List<Entry>>;
  /** M M* */
  readonly norm: List<Entry>;
  /** As decimals they are the factors over the reals, and as fractions those over the rationals. */
  readonly normFactors: List<{ readonly factor: List<Entry>; readonly multiplicity: number }>;
  /** If M is not generic. */
  readonly test?: FactorTest<List<Entry>>;
  /** If M is not factorizable: a real polynomial whose product with M is. */
  readonly realCofactor?: List<Entry>;
}

export function decimalTerms(
  polynomial: ExactMotion,
  factored: Factored,
  convention?: Convention,
): Terms<number> {
  const { form, structure, factorizer } = factored;
  const { field, motion } = structure;
  // A real part in the lower half of the digits, beside the imaginary one, is a zero that was rounded.
  const zeros = structure.zeros.map((zero): NormZero => {
    const [re, im] = zero.root;
    return magnitude(re) < magnitude(im) - field.bits / 2 ? { ...zero, root: [field.zero, im] } : zero;
  });
  const written = (parts: List<number>): List<number> => inConvention(convention, parts, (part) => 0 - part);
  const inGivenTime = (monic: PolynomialOf<Wide>): number[] =>
    monic.map((c, power) => wideToNumber(c) * form.timeUnit ** (degreeOf(monic) - power));
  const reals = polynomialsOver(field);
  const withOrders = (orderAt: (zero: NormZero) => number): number[] =>
    inGivenTime(
      productOf(
        reals,
        zeros.map((zero) => powerOf(reals, realFactorAt(field, zero), orderAt(zero))),
      ),
    );
  const monic = motion.map((c, power) =>
    c.map(
      (part, index) =>
        wideToNumber(part) * form.timeUnit ** (degreeOf(motion) - power) * (index < 4 ? 1 : form.lengthUnit),
    ),
  );
  const { norm } = quaternionPolynomialsOver(DOUBLES);
  return {
    coefficients: polynomial.map((c) => written(c.map(RATIONALS.toNumber))),
    realFactor: multiplyPolynomials(
      form.realFactor.map(RATIONALS.toNumber),
      inGivenTime(structure.realFactor),
    ),
    leading: written(form.leading),
    monic: monic.map(written),
    norm: inGivenTime(quaternionPolynomialsOver(field).norm(motion)),
    normFactors: zeros.map((zero) => ({
      factor: inGivenTime(realFactorAt(field, zero)),
      multiplicity: zero.norm,
    })),
    ...(zeros.some(({ content }) => content > 0) && {
      test: {
        content: withOrders(({ content }) => content),
        common: withOrders(({ left, right }) => Math.min(left, right)),
        dualNorm: norm(primalAndDual(DOUBLES, monic)[1]),
      },
    }),
    ...(factorizer && factorizer.cofactor.length > 1 && { realCofactor: inGivenTime(factorizer.cofactor) }),
  };
}

const fractions = (values: List<Rational>): string[] => values.map((value) => value.toFraction());

export const fractionParts = (parts: List<Rational>, convention?: Convention): string[] =>
  fractions(inConvention(convention, parts, RATIONALS.negate));

export function fractionTerms(
  polynomial: ExactMotion,
  { form }: Factored,
  { leading, monic, norm, normFactors, test, cofactor }: ExactAlgebra,
  convention?: Convention,
): Terms<string> {
  return {
    coefficients: polynomial.map((c) => fractionParts(c, convention)),
    realFactor: fractions(form.realFactor),
    leading: fractionParts(leading, convention),
    monic: monic.map((c) => fractionParts(c, convention)),
    norm: fractions(norm),
    normFactors: normFactors.map(({ factor, multiplicity }) => ({ factor: fractions(factor), multiplicity })),
    ...(test && {
      test: {
        content: fractions(test.content),
        common: fractions(test.common),
        dualNorm: fractions(test.dualNorm),
      },
    }),
    ...(cofactor && cofactor.length > 1 && { realCofactor: fractions(cofactor) }),
  };
}
