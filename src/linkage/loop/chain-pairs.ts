import { type RootOrder, rootOrders } from '../../motion/root-orders';

export type LoopVariety = 'Bennett' | 'double Bennett' | 'angle-symmetric';

export interface ChainPair {
  readonly variety: LoopVariety;
  readonly orders: readonly [RootOrder, RootOrder];
}

/**
 * The pairs of factorizations that close to a proper loop: one for a quadratic, nine for a cubic.
 */
export function chainPairs(degree: 2 | 3): ChainPair[] {
  const orders = rootOrders(degree);
  return orders.flatMap((first, index) =>
    orders
      .slice(index + 1)
      .filter((second) => closesLoop(first, second, degree))
      .map((second): ChainPair => ({ variety: varietyOf(first, second), orders: [first, second] })),
  );
}

/** Two chains that start or end with the same root share that joint, and leave a dangling link. */
export function closesLoop(first: RootOrder, second: RootOrder, degree: number): boolean {
  const isOrder = (order: RootOrder): boolean =>
    order.length === degree && order.every((_, index) => order.includes(index));
  return (
    degree <= 3 &&
    isOrder(first) &&
    isOrder(second) &&
    first[0] !== second[0] &&
    first.at(-1) !== second.at(-1)
  );
}

export function varietyOf(first: RootOrder, second: RootOrder): LoopVariety {
  if (first.length === 2) return 'Bennett';
  return first[1] === second[1] ? 'angle-symmetric' : 'double Bennett';
}
