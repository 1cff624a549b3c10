import type { Complex } from '../math/complex';

/** The order in which a chain's joints take the roots of the norm polynomial, from the ground to the tool. */
export type RootOrder = readonly number[];

/** The different arrangements of items that may repeat; undefined if there are more than `limit`. */
export function distinctOrders(items: readonly number[], limit: number): RootOrder[] | undefined {
  if (items.length < 2) return [items];
  const orders: RootOrder[] = [];
  for (const first of new Set(items)) {
    const rests = distinctOrders(items.toSpliced(items.indexOf(first), 1), limit - orders.length);
    if (!rests || orders.length + rests.length > limit) return undefined;
    orders.push(...rests.map((rest) => [first, ...rest]));
  }
  return orders;
}

/** One order for each factorization of a generic motion of this degree. */
export function rootOrders(degree: number): RootOrder[] {
  return distinctOrders([...Array(degree).keys()], Infinity) ?? [];
}

/** For each of `like`, the index of one of as many `roots`. The closest two are paired first, and so on. */
export function nearestRoots(like: readonly Complex[], roots: readonly Complex[]): RootOrder {
  const pairs = like.flatMap(([re, im], place) =>
    roots.map((root, index) => ({ place, index, gap: Math.hypot(root[0] - re, root[1] - im) })),
  );
  const order = like.map(() => -1);
  for (const { place, index } of pairs.sort((a, b) => a.gap - b.gap))
    if (order[place] < 0 && !order.includes(index)) order[place] = index;
  return order;
}
