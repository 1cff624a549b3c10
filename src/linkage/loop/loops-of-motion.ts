import type { Pose } from '../../geometry/pose';
import { type Complex, farthestFrom } from '../../math/complex';
import { factorInOrder } from '../../motion/factor';
import type { MotionPolynomial } from '../../motion/motion-polynomial';
import { type Rotation, rotationOf } from '../../motion/rotation-factor';
import type { RootOrder } from '../../motion/root-orders';
import { type ChainPair, chainPairs } from './chain-pairs';
import type { Linkage } from '../linkage';
import { closeLoop } from './loop';

/** A loop with the chains that it was closed from. The first order is that of the driven chain. */
export interface FactoredLoop extends ChainPair {
  readonly linkage: Linkage;
}

const BENNETT_PAIRS = chainPairs(2);
const SIX_JOINT_PAIRS = chainPairs(3);

/**
 * The Bennett linkage of a monic quadratic motion, or the nine 6R loops of a cubic, given its `normRoots`. Of each
 * loop's two ground joints, the motor goes to the one that keeps the other joints' speeds more even.
 */
export function loopsOfMotion(
  motion: MotionPolynomial,
  roots: readonly Complex[],
  tool: Pose,
): FactoredLoop[] {
  const spread = roots.map((drive) => farthestFrom(drive, roots));
  const close = loopCloser(motion, roots, tool);
  return (roots.length === 2 ? BENNETT_PAIRS : SIX_JOINT_PAIRS).flatMap(({ variety, orders: [a, b] }) => {
    const orders = spread[b[0]] < spread[a[0]] ? ([b, a] as const) : ([a, b] as const);
    const linkage = close(...orders);
    return linkage ? [{ variety, orders, linkage }] : [];
  });
}

/** Closes loops of one motion, factoring it once for each order of its roots that is asked for. */
export function loopCloser(
  motion: MotionPolynomial,
  roots: readonly Complex[],
  tool: Pose,
): (driven: RootOrder, following: RootOrder) => Linkage | undefined {
  const chains = new Map<RootOrder, Rotation[] | undefined>();
  function chainFor(order: RootOrder): Rotation[] | undefined {
    if (!chains.has(order)) {
      const ordered = order.map((index) => roots[index]);
      const rotations = factorInOrder(motion, ordered)?.map(rotationOf);
      chains.set(order, rotations?.every((rotation) => rotation !== undefined) ? rotations : undefined);
    }
    return chains.get(order);
  }
  return (driven, following) => {
    const [first, second] = [chainFor(driven), chainFor(following)];
    return first && second && closeLoop(first, second, tool);
  };
}
