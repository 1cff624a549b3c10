import { type RootOrder, rootOrders } from '../../motion/root-orders';

export type LoopVariety = 'Bennett' | 'double Bennett' | 'angle-symmetric';

export interface ChainPair {
  readonly variety: LoopVariety;
  readonly orders: readonly [RootOrder, RootOrder];
}

/**
 * The pairs of factorizations that close to a proper loop: one for a quadratic, nine for a cubic. Two chains that
 * start or end with the same root share that joint, and make a Bennett linkage with a dangling link.
 */
export function chainPairs(degree: 2 | 3): ChainPair[] {
  const orders = rootOrders(degree);
  return orders.flatMap((first, index) =>
    orders
      .slice(index + 1)
      .filter((second) => first[0] !== second[0] && first.at(-1) !== second.at(-1))
      .map((second): ChainPair => ({ variety: varietyOf(first, second), orders: [first, second] })),
  );
}

export function varietyOf(first: RootOrder, second: RootOrder): LoopVariety {
  if (first.length === 2) return 'Bennett';
  return first[1] === second[1] ? 'angle-symmetric' : 'double Bennett';
}
