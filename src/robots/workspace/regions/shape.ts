/* What a region's samples tell of its shape: measures, pieces, holes and extent. */
import { coordinateAt } from '../../../math/level-sets/grid';
import type { Stepwise } from '../../../math/stepwise';
import { BATCH, neighboursIn, piecesOf } from './pieces';
import type { Region } from './region';
import { samplePoint, type Samples } from './samples';
import { measureOf } from './tree';

export interface Shape {
  /** The measure of each count above 0 that occurs, in rising order of count. */
  readonly measures: readonly { readonly count: number; readonly measure: number }[];
  /** Largest first. */
  readonly pieces: readonly { readonly measure: number; readonly counts: readonly number[] }[];
  /** For each cell the index of its piece, or -1. */
  readonly pieceOf: (cell: number) => number;
  /** Enclosed sets without a solution. */
  readonly holes: number;
  /** Whether it is seen to go on beyond the range of an axis. */
  readonly cutOff: boolean;
  /** Along each axis. Undefined if no sample has a solution. */
  readonly extent?: readonly (readonly [number, number])[];
}

/** A thin tip breaks up into specks on any grid. They have fewer cells than this share of a side, for 1 to 3 axes. */
const SPECKS = [0, 1 / 16, 1 / 4];

export function* shapeOf(region: Region, samples: Samples): Stepwise<Shape> {
  const [{ axes }, { grid, counts }] = [region, samples];
  const neighbours = neighboursIn(grid, axes, 'faces and edges');
  const solid = yield* piecesOf(counts.length, neighbours, (cell) => counts[cell] > 0);
  const [side, cellMeasure] = [grid.cells[0], measureOf(grid) / counts.length];
  const fewest = SPECKS[axes.length - 1] * side;

  const tallies = solid.pieces.map(() => new Map<number, number>());
  const ends = axes.map(() => [side, 0]);
  for (let cell = 0; cell < counts.length; cell++) {
    if (cell % BATCH === BATCH - 1) yield;
    if (counts[cell] === 0) continue;
    const tally = tallies[solid.labels[cell]];
    tally.set(counts[cell], (tally.get(counts[cell]) ?? 0) + 1);
    for (let axis = 0, rest = cell; axis < ends.length; axis++, rest = Math.floor(rest / side)) {
      ends[axis][0] = Math.min(ends[axis][0], rest % side);
      ends[axis][1] = Math.max(ends[axis][1], (rest % side) + 1);
    }
  }
  const countsIn = (some: readonly Map<number, number>[]): number[] =>
    [...new Set(some.flatMap((tally) => [...tally.keys()]))].sort((a, b) => a - b);
  const order = solid.pieces
    .map(({ cells }, label) => ({ cells, label }))
    .sort((a, b) => b.cells - a.cells)
    .filter(({ cells }, rank) => rank === 0 || cells >= fewest);
  return {
    measures: countsIn(tallies).map((count) => ({
      count,
      measure: cellMeasure * tallies.reduce((cells, tally) => cells + (tally.get(count) ?? 0), 0),
    })),
    pieces: order.map(({ cells, label }) => ({
      measure: cells * cellMeasure,
      counts: countsIn([tallies[label]]),
    })),
    pieceOf: (cell) => order.findIndex(({ label }) => label === solid.labels[cell]),
    holes: yield* holesIn(region, samples, fewest),
    cutOff: isCutOff(region, samples),
    extent:
      order.length > 0
        ? ends.map(([from, to], axis) => [coordinateAt(grid, axis, from), coordinateAt(grid, axis, to)])
        : undefined,
  };
}

/** Where two tips meet in a point, samples leave a gap. In a slice, one within this share of a side counts as closed. */
const PINCH = 1 / 32;

function* holesIn({ axes }: Region, { grid, counts }: Samples, fewest: number): Stepwise<number> {
  const neighbours = neighboursIn(grid, axes, 'faces and edges');
  const empty = yield* piecesOf(counts.length, neighbours, (cell) => counts[cell] === 0);
  let [filled, cores] = [counts, empty];
  if (axes.length === 2) {
    for (let round = 1; round <= (PINCH * grid.cells[0]) / 2; round++) {
      const grown = filled.slice();
      for (let cell = 0; cell < grown.length; cell++)
        if (filled[cell] > 0) neighbours(cell, (other) => other >= 0 && (grown[other] = 1));
      filled = grown;
      yield;
    }
    cores = yield* piecesOf(counts.length, neighbours, (cell) => filled[cell] === 0);
  }
  const pinched = cores.pieces.filter(
    ({ open, cells, seed }) => !open && cells >= fewest && empty.pieces[empty.labels[seed]].open,
  );
  const holes = empty.pieces.filter(({ open, cells }) => !open && cells >= fewest).length + pinched.length;
  // A torus has no ends, so there one of the empty sets is the outside.
  return axes.every(({ wraps }) => wraps) ? Math.max(0, holes - 1) : holes;
}

/** How many of the outermost cells are tried a cell further out. */
const TRIES = 6;

function isCutOff({ axes, countAt }: Region, { grid, counts }: Samples): boolean {
  const side = grid.cells[0];
  const rim: { cell: number; axis: number; beyond: number }[] = [];
  for (const [axis, { wraps }] of axes.entries()) {
    const stride = side ** axis;
    for (let spot = 0; spot < counts.length / side && !wraps; spot++) {
      const first = (spot % stride) + Math.floor(spot / stride) * stride * side;
      const last = first + (side - 1) * stride;
      if (counts[first] > 0) rim.push({ cell: first, axis, beyond: -0.5 });
      if (counts[last] > 0) rim.push({ cell: last, axis, beyond: side + 0.5 });
    }
  }
  return rim
    .filter((_, index) => index % Math.ceil(rim.length / TRIES) === 0)
    .some(
      ({ cell, axis, beyond }) =>
        countAt(samplePoint(grid, cell).with(axis, coordinateAt(grid, axis, beyond))) > 0,
    );
}
