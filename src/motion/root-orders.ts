/** The order in which a chain's joints take the roots of the norm polynomial, from the ground to the tool. */
export type RootOrder = readonly number[];

function permutations(items: readonly number[]): RootOrder[] {
  if (items.length < 2) return [items];
  return items.flatMap((first, i) => permutations(items.toSpliced(i, 1)).map((rest) => [first, ...rest]));
}

/** One order for each factorization of a generic motion of this degree. */
export function rootOrders(degree: number): RootOrder[] {
  return permutations([...Array(degree).keys()]);
}
