/* The generic branch of the factorization, in doubles: quick enough to follow a drag. */
import type { Complex } from '../math/complex';
import { complexRoots } from '../math/roots';
import { DUAL_QUATERNIONS } from './algebra/in-doubles';
import { splitOnRight } from './algebra/split';
import { type Chain, type MotionPolynomial, normPolynomial } from './motion-polynomial';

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
  const quadratics = roots.map(([re, im]) => [re * re + im * im, -2 * re, 1]);
  return splitOnRight(DUAL_QUATERNIONS, motion, quadratics)?.factors;
}
