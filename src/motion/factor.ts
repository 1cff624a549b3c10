/*
 * Factorization of generic motion polynomials: Hegedüs, Schicho and Schröcker, "Factorization of Rational Curves
 * in the Study Quadric and Revolute Linkages" (2013), section 3.
 */
import { addScaled, inverse, plus, scaled, times } from '../geometry/dual-quaternion';
import type { Complex } from '../math/complex';
import { complexRoots } from '../math/roots';
import { type Chain, type Factor, type MotionPolynomial, normPolynomial } from './motion-polynomial';

/** A double real root comes out of doubles as a pair about √ε apart, relative to its size. */
const REAL_ROOT = 1e-7;

/**
 * One root of each quadratic factor of the norm, in the upper half plane, by rising real part. Each becomes a
 * joint. Undefined if the norm has a real root: there the motion runs off to infinity.
 */
export function normRoots(motion: MotionPolynomial): Complex[] | undefined {
  const upper = complexRoots(normPolynomial(motion)).filter(
    ([re, im]) => im > REAL_ROOT * (1 + Math.abs(re)),
  );
  return upper.length === motion.length - 1 ? upper.sort((a, b) => a[0] - b[0]) : undefined;
}

/**
 * The factorization of a monic motion polynomial whose factors have these norm roots, from left to right. Every
 * order of the roots gives one. Undefined if the primal part has a real factor, which is the case not generic.
 */
export function factorInOrder(motion: MotionPolynomial, roots: readonly Complex[]): Chain | undefined {
  const chain: Factor[] = [];
  let rest = motion;
  for (const root of roots.toReversed()) {
    const factor = rightFactor(rest, root);
    if (!factor) return undefined;
    chain.unshift(factor);
    rest = divideOnRight(rest, factor);
  }
  return chain;
}

/** The common right zero of the motion and the real quadratic with this root: the zero of the remainder. */
function rightFactor(motion: MotionPolynomial, [re, im]: Complex): Factor | undefined {
  const remainder = [...motion];
  for (let power = motion.length - 1; power >= 2; power--) {
    remainder[power - 1] = addScaled(remainder[power - 1], remainder[power], 2 * re);
    remainder[power - 2] = addScaled(remainder[power - 2], remainder[power], -(re * re + im * im));
  }
  const reciprocal = inverse(remainder[1]);
  return reciprocal && scaled(times(reciprocal, remainder[0]), -1);
}

/** Q in C = Q (t - h), by Horner's rule. */
function divideOnRight(motion: MotionPolynomial, factor: Factor): MotionPolynomial {
  const quotient = motion.slice(1);
  for (let power = quotient.length - 2; power >= 0; power--) {
    quotient[power] = plus(quotient[power], times(quotient[power + 1], factor));
  }
  return quotient;
}
