/* A region gives every point of a box a count of solutions: by a solver at a point, and by bounds over a box. */
import type { Box } from '../../../math/intervals/box';
import { type Grid, gridOver } from '../../../math/level-sets/grid';
import type { Stepwise } from '../../../math/stepwise';
import type { Variable } from '../../model/robot';
import { type Section, valuesAt } from '../../spaces/section';

/** Proved bounds on the count at every point of a box. */
export interface Verdict {
  readonly least: number;
  readonly most: number;
  /** For the parts of this box. It remembers what has been settled for the whole. */
  readonly finer?: Judge;
}

export type Judge = (box: Box) => Verdict;

/** As `most`, it means that no bound is known. */
export const COUNTLESS = 2 ** 16 - 1;

/** Costs are rough microseconds, fixed by the size of the problem: budgets never read the clock. */
export interface Region {
  readonly axes: readonly Variable[];
  readonly countAt: (point: readonly number[]) => number;
  readonly pointCost: number;
  /** For boxes of any size. */
  readonly bounds?: { readonly judge: Judge; readonly cost: number };
  /** In place of `bounds`: a judge of boxes made of a grid's cells, unless that costs more than the budget. */
  readonly judgeOn?: (grid: Grid, budget: number) => Stepwise<Judge | undefined>;
}

/** The work between two pauses. */
export const STRETCH = 4000;

/** With 2^depth cells along each axis. */
export const gridOf = (axes: readonly Variable[], depth: number): Grid =>
  gridOver(
    axes.map(({ range }) => range),
    2 ** depth,
  );

/** Of a region over all of a section's variables, the part in the section. */
export function sliced(whole: Region, section: Section): Region {
  const { axes, through } = section;
  const full = Float64Array.from(through.flatMap((value) => [value, value]));
  const lifted =
    (judge: Judge): Judge =>
    (box) => {
      for (let end = 0; end < box.length; end++) full[2 * axes[end >> 1] + (end & 1)] = box[end];
      const verdict = judge(full);
      return verdict.finer ? { ...verdict, finer: lifted(verdict.finer) } : verdict;
    };
  if (axes.length === through.length) return whole;
  return {
    axes: axes.map((axis) => whole.axes[axis]),
    countAt: (point) => whole.countAt(valuesAt(section, point)),
    pointCost: whole.pointCost,
    bounds: whole.bounds && { ...whole.bounds, judge: lifted(whole.bounds.judge) },
  };
}

export type Operation = 'common' | 'difference' | 'union';

const HOLDS: Readonly<Record<Operation, (first: boolean, second: boolean) => boolean>> = {
  common: (first, second) => first && second,
  difference: (first, second) => first && !second,
  union: (first, second) => first || second,
};

/** A Boolean operation on two regions with the same axes. Its count is 1 or 0. */
export function combined(first: Region, second: Region, operation: Operation): Region {
  const holds = (a: number, b: number): number => Number(HOLDS[operation](a > 0, b > 0));
  const rest = (verdict: Verdict, judge: Judge): Judge =>
    verdict.least > 0 || verdict.most === 0 ? () => verdict : (verdict.finer ?? judge);
  const both =
    (one: Judge, other: Judge): Judge =>
    (box) => {
      const [a, b] = [one(box), other(box)];
      const outcomes = [a.least, a.most].flatMap((count) => [holds(count, b.least), holds(count, b.most)]);
      const finer = both(rest(a, one), rest(b, other));
      return { least: Math.min(...outcomes), most: Math.max(...outcomes), finer };
    };
  return {
    axes: first.axes.map((axis, i) => {
      const ends = [...axis.range, ...second.axes[i].range];
      return { ...axis, range: [Math.min(...ends), Math.max(...ends)] };
    }),
    countAt: (point) => holds(first.countAt(point), second.countAt(point)),
    pointCost: first.pointCost + second.pointCost,
    bounds: first.bounds &&
      second.bounds && {
        judge: both(first.bounds.judge, second.bounds.judge),
        cost: first.bounds.cost + second.bounds.cost,
      },
  };
}

const SLABS = 32;

/** The region without the slabs at the ends of its axes that are proved empty. */
export function trimmed(region: Region): Region {
  const { axes, bounds } = region;
  if (!bounds) return region;
  const box = Float64Array.from(axes.flatMap(({ range }) => range));
  const narrowed = axes.map((variable, axis): Variable => {
    if (variable.wraps) return variable;
    const [from, to] = variable.range;
    const edge = (slab: number): number => from + ((to - from) * slab) / SLABS;
    function isEmpty(slab: number): boolean {
      box.set([edge(slab), edge(slab + 1)], 2 * axis);
      return bounds?.judge(box).most === 0;
    }
    let [first, last] = [0, SLABS - 1];
    while (first < last && isEmpty(first)) first++;
    while (first < last && isEmpty(last)) last--;
    box.set([edge(first), edge(last + 1)], 2 * axis);
    return { ...variable, range: [edge(first), edge(last + 1)] };
  });
  return { ...region, axes: narrowed };
}
