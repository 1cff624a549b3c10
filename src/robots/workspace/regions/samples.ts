/* A region's count at the centre of every cell of a grid. The picture, the pieces and the estimates come from these. */
import { cellCentre, cellCount, coordinateAt, type Grid } from '../../../math/level-sets/grid';
import type { Stepwise } from '../../../math/stepwise';
import { neighboursIn } from './pieces';
import { gridOf, type Region, STRETCH } from './region';

export interface Samples {
  readonly grid: Grid;
  readonly counts: Uint16Array;
}

/** Uneven shares of a cell by which samples miss its centre, and so the planes of symmetry, where solutions merge. */
const NUDGES = [1.1e-3, -1.7e-3, 2.9e-3];
/** What a cell costs besides its count. */
export const CELL_COST = 0.3;

export const samplePoint = (grid: Grid, cell: number): number[] =>
  cellCentre(grid, cell).map(
    (value, axis) => value + coordinateAt(grid, axis, NUDGES[axis]) - grid.low[axis],
  );

export function* sampleAll(region: Region, depth: number): Stepwise<Samples> {
  const grid = gridOf(region.axes, depth);
  const counts = new Uint16Array(cellCount(grid));
  const batch = Math.ceil(STRETCH / (region.pointCost + CELL_COST));
  for (let cell = 0; cell < counts.length; cell++) {
    counts[cell] = region.countAt(samplePoint(grid, cell));
    if (cell % batch === batch - 1) yield;
  }
  return { grid, counts };
}

/** Twice as fine. Cells take their parent's count, and only those beside a change of count are solved, until none is left. */
export function* sampleBorders(region: Region, coarse: Samples): Stepwise<Samples> {
  const side = coarse.grid.cells[0];
  const grid = gridOf(region.axes, Math.log2(side) + 1);
  const counts = new Uint16Array(cellCount(grid));
  for (let cell = 0; cell < counts.length; cell++) {
    let parent = 0;
    for (let rest = cell, stride = 1; rest > 0; rest = Math.floor(rest / (2 * side)), stride *= side)
      parent += ((rest % (2 * side)) >> 1) * stride;
    counts[cell] = coarse.counts[parent];
  }
  // In a slice it is cheap to follow a thin tip across corners too.
  const neighbours = neighboursIn(grid, region.axes, region.axes.length > 2 ? 'faces' : 'faces and edges');
  const queued = new Uint8Array(counts.length);
  const waiting: number[] = [];
  let [centre, work] = [0, 0];
  function queue(cell: number): void {
    if (!queued[cell]) waiting.push(cell);
    queued[cell] = 1;
  }
  function compare(other: number): void {
    if (other < 0 || counts[other] === counts[centre]) return;
    queue(other);
    queue(centre);
  }
  for (let next = 0; next < counts.length || waiting.length > 0; work += CELL_COST) {
    const cell = waiting.pop();
    centre = cell ?? next++;
    if (cell !== undefined) {
      counts[cell] = region.countAt(samplePoint(grid, cell));
      work += region.pointCost;
    }
    neighbours(centre, compare);
    if (work < STRETCH) continue;
    work = 0;
    yield;
  }
  return { grid, counts };
}

/** How many faces along the grid's rows part two counts, which foretells the cost of `sampleBorders`. */
export function changesAlongRows({ counts }: Samples): number {
  let changes = 0;
  for (let cell = 1; cell < counts.length; cell++) if (counts[cell] !== counts[cell - 1]) changes++;
  return changes;
}

/** The cell that holds a point, if any does. */
export function cellAt({ low, high, cells }: Grid, point: readonly number[]): number | undefined {
  const places = point.map((value, k) => Math.floor(((value - low[k]) / (high[k] - low[k])) * cells[k]));
  if (places.some((place, k) => place < 0 || place >= cells[k])) return undefined;
  return places.reduceRight((cell, place, k) => cell * cells[k] + place, 0);
}
