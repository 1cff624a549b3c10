/* A binary tree, quadtree or octree in typed arrays. Each leaf has proved bounds on its count, or lies on a boundary. */
import type { Box } from '../../../math/intervals/box';
import type { Grid } from '../../../math/level-sets/grid';
import type { Stepwise } from '../../../math/stepwise';
import { COUNTLESS, type Judge, STRETCH, type Verdict } from './region';

export interface Tree {
  /** Its smallest boxes. */
  readonly grid: Grid;
  /** 0 for a leaf. A node's children are consecutive, and child c is far along axis k if bit k of c is set. */
  readonly firstChild: Int32Array;
  readonly least: Uint16Array;
  readonly most: Uint16Array;
  /** The share of the whole box that the leaves of each pair of bounds fill. */
  readonly shares: readonly { readonly least: number; readonly most: number; readonly share: number }[];
  readonly boundaryLeaves: number;
}

interface Pending {
  readonly node: number;
  readonly box: Box;
  readonly level: number;
  readonly judge: Judge;
}

/** Halves every box whose count is open, down to the cells of the grid. `cost` is that of one verdict. */
export function* growTree(grid: Grid, first: Judge, cost: number): Stepwise<Tree> {
  const [dimension, depth] = [grid.cells.length, Math.log2(grid.cells[0])];
  const fan = 2 ** dimension;
  // Three numbers a node: its first child, and its bounds.
  let nodes = new Int32Array(3 * 1024);
  let [size, boundaryLeaves, work] = [1, 0, 0];
  const shares = new Map<number, number>();
  const waiting: Pending[] = [];
  const part = Float64Array.from(grid.low.flatMap((low, axis) => [low, grid.high[axis]]));

  function settle(node: number, level: number, judge: Judge): void {
    const { least, most, finer = judge } = judge(part);
    nodes[3 * node + 1] = least;
    nodes[3 * node + 2] = most;
    if (least < most && level < depth) {
      waiting.push({ node, box: part.slice(), level, judge: finer });
      return;
    }
    if (least < most) boundaryLeaves++;
    const key = most * most + least;
    shares.set(key, (shares.get(key) ?? 0) + 1 / (1 << (dimension * level)));
  }

  settle(0, 0, first);
  for (let parent = waiting.pop(); parent; parent = waiting.pop()) {
    if (3 * (size + fan) > nodes.length) {
      const full = nodes;
      nodes = new Int32Array(2 * full.length);
      nodes.set(full);
    }
    nodes[3 * parent.node] = size;
    for (let child = 0; child < fan; child++) {
      cutChild(parent.box, child, part);
      settle(size++, parent.level + 1, parent.judge);
      if ((work += cost) < STRETCH) continue;
      work = 0;
      yield;
    }
  }
  const [firstChild, least, most] = [new Int32Array(size), new Uint16Array(size), new Uint16Array(size)];
  for (let node = 0; node < size; node++) {
    firstChild[node] = nodes[3 * node];
    least[node] = nodes[3 * node + 1];
    most[node] = nodes[3 * node + 2];
  }
  const tallies = Array.from(shares, ([key, share]) => {
    const upper = Math.floor(Math.sqrt(key));
    return { least: key - upper * upper, most: upper, share };
  });
  return { grid, firstChild, least, most, shares: tallies, boundaryLeaves };
}

function cutChild(box: Box, child: number, part: Box): void {
  for (let end = 0; end < box.length; end += 2) {
    const middle = 0.5 * box[end] + 0.5 * box[end + 1];
    const far = (child >> (end >> 1)) & 1;
    part[end] = far ? middle : box[end];
    part[end + 1] = far ? box[end + 1] : middle;
  }
}

/** The bounds of the leaf that holds a point. Outside the tree nothing is known. */
export function verdictAt({ grid, firstChild, least, most }: Tree, point: readonly number[]): Verdict {
  const shares = point.map((value, axis) => (value - grid.low[axis]) / (grid.high[axis] - grid.low[axis]));
  if (shares.some((share) => share < 0 || share > 1)) return { least: 0, most: COUNTLESS };
  let node = 0;
  while (firstChild[node] > 0) {
    node = firstChild[node];
    for (let axis = 0; axis < shares.length; axis++) {
      const far = shares[axis] >= 0.5 ? 1 : 0;
      shares[axis] = 2 * shares[axis] - far;
      node += far << axis;
    }
  }
  return { least: least[node], most: most[node] };
}

export const measureOf = ({ low, high }: Grid): number =>
  low.reduce((measure, from, axis) => measure * (high[axis] - from), 1);

/** Lower and upper bounds on the length, area or volume that has this count, or without one any solution. */
export function bracketOf({ grid, shares }: Tree, count?: number): [lower: number, upper: number] {
  const [from, to] = count === undefined ? [1, COUNTLESS] : [count, count];
  let [lower, upper] = [0, 0];
  for (const { least, most, share } of shares) {
    if (least >= from && most <= to) lower += share;
    if (most >= from && least <= to) upper += share;
  }
  return [lower * measureOf(grid), upper * measureOf(grid)];
}
