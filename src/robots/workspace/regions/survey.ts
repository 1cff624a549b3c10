/* Refines a region's samples and its tree by turns, each until it is fine enough or the next level is beyond the budget. */
import type { Stepwise } from '../../../math/stepwise';
import { gridOf, type Region, trimmed } from './region';
import { CELL_COST, changesAlongRows, sampleAll, sampleBorders, type Samples } from './samples';
import { type Shape, shapeOf } from './shape';
import { bracketOf, growTree, type Tree } from './tree';

export interface Survey {
  readonly region: Region;
  readonly samples: Samples;
  readonly shape: Shape;
  /** Missing at first, and for good where nothing can be proved within the budget. */
  readonly tree?: Tree;
  readonly progress: number;
}

/** Depths are for one, two and three axes. The budget is the most that one level may cost. */
export interface Effort {
  readonly sampleDepths: readonly number[];
  readonly treeDepths: readonly number[];
  readonly budget: number;
}

export const EFFORTS: Readonly<Record<string, Effort>> = {
  coarse: { sampleDepths: [8, 6, 4], treeDepths: [10, 6, 5], budget: 4e5 },
  medium: { sampleDepths: [10, 8, 6], treeDepths: [16, 11, 8], budget: 5e6 },
  fine: { sampleDepths: [12, 9, 6], treeDepths: [22, 14, 9], budget: 4e7 },
};

/** What the first picture may cost, and the depths that it does not go beyond. */
const GLANCE = { budget: 4e4, depths: [8, 6, 3] };
/** Every cell is solved while that takes at most this share of the budget, lest a small piece be missed. */
const THOROUGH = 1 / 8;
const FIRST_TREE_DEPTH = 3;
/** The grid of `judgeOn` is held in full, so it stays within 2^20 cells. */
const LARGEST_GRID = 20;
/** What a verdict from that grid costs. */
const LOOK_UP = 2;
/** In a solid, critical values prove little for their cost. The budget shifts by this factor to the samples. */
const SOLID_SHIFT = 3;

export function* survey(
  whole: Region,
  { sampleDepths, treeDepths, budget }: Effort,
): Stepwise<Survey, Survey> {
  const region = trimmed(whole);
  const dimension = region.axes.length;
  const cellsAt = (depth: number): number => 2 ** (dimension * depth);
  const costOfAll = (depth: number): number => cellsAt(depth) * (region.pointCost + CELL_COST);
  /** How much more a boundary takes at the next level. */
  const growth = 2 ** (dimension - 1);

  const shift = dimension === 3 && region.judgeOn ? SOLID_SHIFT : 1;

  let depth = Math.min(GLANCE.depths[dimension - 1], sampleDepths[dimension - 1]);
  while (depth > 1 && costOfAll(depth) > GLANCE.budget) depth--;
  let samples = yield* sampleAll(region, depth);
  let found: Survey = { region, samples, shape: yield* shapeOf(region, samples), progress: 0 };

  const deepest = Math.min(treeDepths[dimension - 1], region.bounds ? Infinity : LARGEST_GRID / dimension);
  let treeDepth = FIRST_TREE_DEPTH;
  let [sampling, proving] = [true, true];
  let tree: Tree | undefined;
  let spent = 0;
  /** Levels cost more and more, so the dearest one so far tells how near the end is. */
  function advance(cost: number, news: Partial<Survey>): Survey {
    spent = Math.max(spent, cost / budget);
    return { ...found, ...news, progress: Math.min(0.9, Math.sqrt(spent)) };
  }

  // A glance that misses a small region is no picture, and the next level looks again.
  if (found.shape.pieces.length > 0) yield found;
  while (sampling || proving) {
    const thorough =
      costOfAll(depth + 1) <= Math.max(GLANCE.budget, THOROUGH * budget) || found.shape.pieces.length === 0;
    const cost = thorough
      ? costOfAll(depth + 1)
      : 2 * dimension * growth * changesAlongRows(samples) * region.pointCost;
    sampling &&= depth < sampleDepths[dimension - 1] && cost <= shift * budget;
    if (sampling) {
      depth++;
      samples = yield* thorough ? sampleAll(region, depth) : sampleBorders(region, samples);
      found = advance(cost, { samples, shape: yield* shapeOf(region, samples) });
      yield found;
    }

    const boxCost = region.bounds?.cost ?? LOOK_UP;
    const treeCost = (tree?.firstChild.length ?? 0) * growth * boxCost;
    proving &&= treeDepth <= deepest && treeCost <= budget && tree?.boundaryLeaves !== 0;
    if (!proving) continue;
    const grid = gridOf(region.axes, treeDepth++);
    const judge = region.bounds?.judge ?? (region.judgeOn && (yield* region.judgeOn(grid, budget / shift)));
    if (judge) {
      tree = yield* growTree(grid, judge, boxCost);
      // Critical values that cover every solution prove nothing worth telling.
      found = advance(treeCost, region.bounds || bracketOf(tree)[0] > 0 ? { tree } : {});
      yield found;
    } else proving = false;
  }
  return { ...found, progress: 1 };
}
