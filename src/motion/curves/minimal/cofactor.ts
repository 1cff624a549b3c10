/*
 * Factoring a minimal motion C times a quaternion cofactor H, which leaves the origin's path alone: Li, Schicho and
 * Schröcker (2018), Theorem 3 and Algorithm 6. H has the norm w, the real factor of C's primal part. The dual part of
 * C H then has a left factor L of that norm, and C H = L · (L* P H + ε L⁻¹ Q H) with a generic motion in the brackets.
 */
import { conjugate, type DualQuaternion } from '../../../geometry/dual-quaternion';
import { scale, type Vec3 } from '../../../geometry/vector';
import type { Ring } from '../../../math/numbers/field';
import { type PolynomialOf, polynomialsOver } from '../../../math/numbers/polynomials';
import type { Wide } from '../../../math/numbers/wide';
import { DUAL_QUATERNIONS } from '../../algebra/in-doubles';
import { dualQuaternionsOver, type QuaternionOf } from '../../algebra/quaternions';
import { type Coefficients, splitOnRight } from '../../algebra/split';
import type { Chain } from '../../motion-polynomial';
import { type MinimalMotion, zeroAlong } from './minimal-motion';
import { type Pole, quadraticOf, rootOf, WIDE } from './pole-curve';

/** Dual quaternions at one precision. */
interface Precision<Element, Real> {
  readonly algebra: Ring<Element> & Coefficients<Element, Real> & { conjugate(a: Element): Element };
  real(value: Wide): Real;
  quaternion(value: QuaternionOf<Wide>): Element;
  timesEpsilon(value: Element): Element;
  /** The zero of the pole's quadratic along a unit direction. */
  zeroAlong(pole: Pole, direction: Vec3): Element;
  rounded(value: Element): DualQuaternion;
}

function roundedParts(parts: readonly Wide[]): DualQuaternion {
  const [a, b, c, d, e = 0, f = 0, g = 0, h = 0] = parts.map(WIDE.toNumber);
  return [a, b, c, d, e, f, g, h];
}

export const IN_DOUBLES: Precision<DualQuaternion, number> = {
  algebra: { ...DUAL_QUATERNIONS, conjugate },
  real: WIDE.toNumber,
  quaternion: roundedParts,
  timesEpsilon: ([a, b, c, d]) => [0, 0, 0, 0, a, b, c, d],
  zeroAlong(pole, direction) {
    const [re, im] = rootOf(pole);
    return [re, ...scale(direction, im), 0, 0, 0, 0];
  },
  rounded: (value) => value,
};

const NOUGHTS = new Array<Wide>(4).fill(WIDE.zero);

export const IN_WIDE: Precision<readonly Wide[], Wide> = {
  algebra: dualQuaternionsOver(WIDE),
  real: (value) => value,
  quaternion: (value) => [...value, ...NOUGHTS],
  timesEpsilon: (value) => [...NOUGHTS, ...value.slice(0, 4)],
  zeroAlong: (pole, direction) => [...zeroAlong(pole, direction.map(WIDE.fromNumber)), ...NOUGHTS],
  rounded: roundedParts,
};

/** The norms of the factors from left to right: those of L, of L*, of the motion's turning part, and of H. */
export function normOrder(poles: readonly Pole[]): Pole[] {
  const free = poles.filter((pole) => !pole.circular);
  return [...free, ...free.toReversed(), ...poles.filter((pole) => pole.circular), ...free];
}

/**
 * Gives the factors of C H in `normOrder`, for the directions of H's factors: one for each pole that is not circular.
 * They are undefined where these directions put a real factor into the generic part.
 */
export function cofactorSplitter<Element, Real>(
  precision: Precision<Element, Real>,
  motion: MinimalMotion,
  poles: readonly Pole[],
): (directions: readonly Vec3[]) => Chain | undefined {
  const { algebra } = precision;
  const { add, multiply } = polynomialsOver(algebra);
  const linear = (h: Element): PolynomialOf<Element> => [algebra.negate(h), algebra.one];
  const conjugated = (polynomial: PolynomialOf<Element>): Element[] =>
    polynomial.map((c) => algebra.conjugate(c));
  const [turning, dual] = [motion.turning, motion.dual].map((part) =>
    part.map((c) => precision.quaternion(c)),
  );
  const free = poles.filter((pole) => !pole.circular);
  const norms = normOrder(poles)
    .slice(free.length)
    .map((pole) => quadraticOf(pole).map((c) => precision.real(c)));

  return (directions) => {
    const cofactor = free.map((pole, index) => linear(precision.zeroAlong(pole, directions[index])));
    // A left factor is the conjugate of a right factor of the conjugate.
    const left = splitOnRight(
      algebra,
      conjugated(cofactor.reduce(multiply, dual)),
      norms.slice(0, free.length),
    );
    if (!left) return undefined;
    const primal = [...left.factors.map(linear), turning, ...cofactor].reduce(multiply);
    const generic = add(
      primal,
      conjugated(left.rest).map((c) => precision.timesEpsilon(c)),
    );
    const right = splitOnRight(algebra, generic, norms);
    return (
      right && [...conjugated(left.factors).reverse(), ...right.factors].map((h) => precision.rounded(h))
    );
  };
}
