/** Intervals side by side: the lower end of each, and then its upper end. An end may be infinite. */
export type Box = Float64Array;

export const boxOf = (intervals: readonly (readonly [number, number])[]): Box =>
  Float64Array.from(intervals.flat());

export const widthOf = (box: Box, index: number): number => box[2 * index + 1] - box[2 * index];

export const middleOf = (box: Box, index: number): number => 0.5 * box[2 * index] + 0.5 * box[2 * index + 1];

export const centreOf = (box: Box, count = box.length / 2): number[] =>
  Array.from({ length: count }, (_, index) => middleOf(box, index));

/** Whether every interval holds zero. */
export function holdsZero(box: Box): boolean {
  for (let at = 0; at < box.length; at += 2) if (box[at] > 0 || box[at + 1] < 0) return false;
  return true;
}

/** More than any underflow loses, yet so large that its square is a normal double: the others are slow. */
export const UNDERFLOW = 1e-120;

/** There are no rounding modes, so a rounded result is moved outwards by at least one double. */
export const below = (value: number): number => value - Math.abs(value) * Number.EPSILON;
export const above = (value: number): number => value + Math.abs(value) * Number.EPSILON;

/** How far the interval reaches from a point, at most. */
export const reachFrom = (box: Box, index: number, point: number): number =>
  above(Math.max(box[2 * index + 1] - point, point - box[2 * index]));

/** A bound on the rounding error of a sum of this many products, relative to the sum of their sizes. */
export const roundingOfSum = (count: number): number => (count + 2) * Number.EPSILON;
