/* Evenly spaced nodes over a box of two or three dimensions, and the cells between them. In every list x runs fastest. */
import type { Stepwise } from '../stepwise';

export interface Grid {
  readonly low: readonly number[];
  readonly high: readonly number[];
  /** How many cells lie along each axis. There is one node more. */
  readonly cells: readonly number[];
}

/** Three numbers a vertex, and three vertices a triangle. */
export interface TriangleMesh {
  readonly vertices: Float32Array;
  readonly triangles: Uint32Array;
}

/** The sample of a field where it has no value. */
export const NO_VALUE = Number.NaN;

/** Samples between two pauses. */
const BATCH = 512;

export const gridOver = (
  ranges: readonly (readonly [number, number])[],
  cells: number | readonly number[],
): Grid => ({
  low: ranges.map(([low]) => low),
  high: ranges.map(([, high]) => high),
  cells: typeof cells === 'number' ? ranges.map(() => cells) : cells,
});

export const nodesAlong = ({ cells }: Grid): number[] => cells.map((count) => count + 1);

export const nodeCount = ({ cells }: Grid): number => cells.reduce((total, count) => total * (count + 1), 1);

export const cellCount = ({ cells }: Grid): number => cells.reduce((total, count) => total * count, 1);

/** The coordinate that lies so many cells along an axis. */
export const coordinateAt = ({ low, high, cells }: Grid, axis: number, steps: number): number =>
  low[axis] + ((high[axis] - low[axis]) * steps) / cells[axis];

function pointAt(grid: Grid, index: number, extra: number, shift: number): number[] {
  return grid.cells.map((count, axis) => {
    const steps = index % (count + extra);
    index = (index - steps) / (count + extra);
    return coordinateAt(grid, axis, steps + shift);
  });
}

export const nodeAt = (grid: Grid, node: number): number[] => pointAt(grid, node, 1, 0);

export const cellCentre = (grid: Grid, cell: number): number[] => pointAt(grid, cell, 0, 0.5);

export const cellWidth = ({ low, high, cells }: Grid, axis: number): number =>
  (high[axis] - low[axis]) / cells[axis];

/** A grid over one or more points, with a cell of the coarse grid to spare all round. */
export const gridAbout = (coarse: Grid, points: readonly (readonly number[])[], cells: number): Grid =>
  gridOver(
    coarse.cells.map((_, axis) => {
      const values = points.map((point) => point[axis]);
      return [Math.min(...values) - cellWidth(coarse, axis), Math.max(...values) + cellWidth(coarse, axis)];
    }),
    cells,
  );

/** The field at every node. */
export function* sampleNodes(
  grid: Grid,
  field: (point: readonly number[]) => number | undefined,
): Stepwise<Float64Array> {
  const samples = new Float64Array(nodeCount(grid));
  for (let node = 0; node < samples.length; node++) {
    samples[node] = field(nodeAt(grid, node)) ?? NO_VALUE;
    if (node % BATCH === BATCH - 1) yield;
  }
  return samples;
}

export const meshOf = (vertices: readonly number[], triangles: readonly number[]): TriangleMesh => ({
  vertices: Float32Array.from(vertices),
  triangles: Uint32Array.from(triangles),
});
