/* The positions that the platform reaches in some, or in all, of a range of orientations. */
import { type Box, boxOf, middleOf } from '../../../math/intervals/box';
import { cellCentre, cellCount, gridOver } from '../../../math/level-sets/grid';
import type { OperationMode, Variable } from '../../model/robot';
import { signsOf, workingModesOf } from '../../spaces/branch';
import type { Judge, Region, Verdict } from '../regions/region';
import { domainOf, regionWhere } from './conditions';

export type Quantifier = 'some' | 'all';

/** The indices of the pose variables that place the platform, and of those that turn it. */
export function splitPose(pose: readonly Variable[]): Record<'position' | 'orientation', number[]> {
  const indices = pose.map((_, index) => index);
  return {
    position: indices.filter((index) => pose[index].quantity === 'length'),
    orientation: indices.filter((index) => pose[index].quantity !== 'length'),
  };
}

/** Where the coordinates name a pose at all: a quaternion's parts lie in the unit ball. */
function chartOf(mode: OperationMode): Region {
  const passive = mode.inverse?.(signsOf(workingModesOf(mode)[0])).passive ?? [];
  return regionWhere(mode.pose, [mode.canonical ? domainOf(passive) : []]);
}

/** Samples along each orientation variable, by their number. */
const SAMPLES = [48, 12, 7, 4];
/** A position's box keeps about this many open boxes of orientations. */
const MOST_OPEN = 48;

/** A box of orientations that is still open, with the judge that goes on from it. */
interface Open {
  readonly turns: Box;
  readonly judge: Judge;
}

/**
 * `poses` is over all the mode's pose variables, and `ranges` has one for each that turns the platform.
 * The count is 1 or 0. Undefined if the ranges hold no orientation.
 */
export function overOrientations(
  mode: OperationMode,
  poses: Region,
  quantifier: Quantifier,
  ranges: readonly (readonly [number, number])[],
): Region | undefined {
  const { position, orientation } = splitPose(mode.pose);
  const chart = chartOf(mode);
  const some = quantifier === 'some';
  const values = mode.pose.map(() => 0);
  function poseAt(point: readonly number[], turn: readonly number[]): number[] {
    for (let i = 0; i < point.length; i++) values[position[i]] = point[i];
    for (let i = 0; i < turn.length; i++) values[orientation[i]] = turn[i];
    return values;
  }
  const grid = gridOver(ranges, SAMPLES[ranges.length - 1] ?? 2);
  const origin = position.map(() => 0);
  const turns = Array.from({ length: cellCount(grid) }, (_, cell) => cellCentre(grid, cell)).filter(
    (turn) => chart.countAt(poseAt(origin, turn)) > 0,
  );
  if (turns.length === 0) return undefined;

  const full = new Float64Array(2 * mode.pose.length);
  function place(box: Box, indices: readonly number[]): void {
    for (let end = 0; end < box.length; end++) full[2 * indices[end >> 1] + (end & 1)] = box[end];
  }
  /** A witness settles the question: an orientation that is reached for 'some', and one that is not for 'all'. */
  const witnessed: Verdict = { least: Number(some), most: Number(some) };
  const unwitnessed: Verdict = { least: Number(!some), most: Number(!some) };
  const isWitness = ({ least, most }: Verdict): boolean => (some ? least > 0 : most === 0);
  const isNone = ({ least, most }: Verdict): boolean => (some ? most === 0 : least > 0);

  const judgeOf =
    (open: readonly Open[]): Judge =>
    (box) => {
      place(box, position);
      const rest: Open[] = [];
      const split = open.length * 2 ** ranges.length <= 2 * MOST_OPEN;
      for (const { turns: whole, judge } of open)
        for (const part of split ? partsOf(whole) : [whole]) {
          place(part, orientation);
          const named = chart.bounds?.judge(full);
          if (named?.most === 0) continue;
          const verdict = judge(full);
          if (isWitness(verdict) && named?.least === 1) return witnessed;
          if (!isNone(verdict)) rest.push({ turns: part, judge: verdict.finer ?? judge });
        }
      return rest.length === 0 ? unwitnessed : { least: 0, most: 1, finer: judgeOf(rest) };
    };

  return {
    axes: position.map((index) => poses.axes[index]),
    countAt(point) {
      const reached = (turn: readonly number[]): boolean => poses.countAt(poseAt(point, turn)) > 0;
      return Number(some ? turns.some(reached) : turns.every(reached));
    },
    pointCost: poses.pointCost * Math.max(1, turns.length * (some ? 1 : 1 / 4)),
    bounds: poses.bounds && {
      judge: judgeOf([{ turns: boxOf(ranges), judge: poses.bounds.judge }]),
      cost: poses.bounds.cost * MOST_OPEN,
    },
  };
}

/** The box halved along every side that has a width. */
function partsOf(box: Box): Box[] {
  let parts = [box];
  for (let side = 0; 2 * side < box.length; side++)
    if (box[2 * side] < box[2 * side + 1])
      parts = parts.flatMap((part) => [1, 0].map((end) => part.with(2 * side + end, middleOf(box, side))));
  return parts;
}
