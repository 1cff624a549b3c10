/* The cells of a section. Their centres are the samples, and neighbours wrap round with the angles. */
import { nearestTurn } from '../../../math/angle';
import type { Box } from '../../../math/intervals/box';
import { cellCentre, cellCount, type Grid, gridOver } from '../../../math/level-sets/grid';
import { type Section, valuesAt } from '../../spaces/section';

/** As a share of a cell. */
const OVERLAP = 1e-9;

export class Lattice {
  readonly section: Section;
  readonly grid: Grid;
  readonly count: number;
  /** A cell's width along each axis. */
  readonly widths: readonly number[];
  /** Steps to the cells that share a face, and to all that touch. */
  readonly faces: readonly (readonly number[])[];
  readonly around: readonly (readonly number[])[];
  private readonly wraps: readonly boolean[];
  private readonly side: number;

  constructor(section: Section, side: number) {
    const running = section.axes.map((axis) => section.variables[axis]);
    const ranges = running.map(({ range }) => range);
    this.section = section;
    this.side = side;
    this.grid = gridOver(ranges, side);
    this.count = cellCount(this.grid);
    this.widths = ranges.map(([from, to]) => (to - from) / side);
    this.wraps = running.map(({ wraps = false }) => wraps);
    this.around = running
      .reduce<number[][]>((steps) => steps.flatMap((step) => [-1, 0, 1].map((way) => [...step, way])), [[]])
      .filter((step) => step.some((way) => way !== 0));
    this.faces = this.around.filter((step) => step.filter((way) => way !== 0).length === 1);
  }

  get cellVolume(): number {
    return this.widths.reduce((volume, width) => volume * width, 1);
  }

  poseOf(cell: number): number[] {
    return valuesAt(this.section, cellCentre(this.grid, cell));
  }

  /** Of all the pose variables, and wide enough that neighbours overlap in spite of rounding. */
  boxOf(cell: number): Box {
    const box = Float64Array.from(this.poseOf(cell).flatMap((value) => [value, value]));
    for (const [k, axis] of this.section.axes.entries()) {
      const reach = this.widths[k] * (0.5 + OVERLAP);
      box[2 * axis] -= reach;
      box[2 * axis + 1] += reach;
    }
    return box;
  }

  /** Undefined beyond the end of a range. */
  beside(cell: number, step: readonly number[]): number | undefined {
    const { side, wraps } = this;
    let found = 0;
    for (let k = 0, stride = 1; k < step.length; k++, stride *= side) {
      const place = (Math.floor(cell / stride) % side) + step[k];
      if (!wraps[k] && (place < 0 || place >= side)) return undefined;
      found += ((place + side) % side) * stride;
    }
    return found;
  }

  /** Where a pose lies along each axis, in cells. */
  placeOf(pose: readonly number[]): number[] {
    const { low, high } = this.grid;
    return this.section.axes.map((axis, k) => {
      const value = this.wraps[k] ? nearestTurn(pose[axis], (low[k] + high[k]) / 2) : pose[axis];
      return (value - low[k]) / this.widths[k];
    });
  }

  /** The cell that holds a pose, or else the nearest. */
  cellOf(pose: readonly number[]): number {
    return this.placeOf(pose).reduceRight(
      (cell, place) => cell * this.side + Math.max(0, Math.min(this.side - 1, Math.floor(place))),
      0,
    );
  }

  /** The product of the distances, in cells, to the ends of the ranges that do not wrap. Zero beyond them. */
  roomAt(pose: readonly number[]): number {
    return this.placeOf(pose).reduce(
      (room, place, k) => (this.wraps[k] ? room : room * Math.max(0, place * (this.side - place))),
      1,
    );
  }

  /** The cell and those that touch it. */
  near(cell: number): number[] {
    return [cell, ...this.around.flatMap((step) => this.beside(cell, step) ?? [])];
  }

  /** The pose so many cells on along each axis. */
  shifted(pose: readonly number[], step: readonly number[]): number[] {
    const moved = pose.slice();
    for (const [k, axis] of this.section.axes.entries()) moved[axis] += step[k] * this.widths[k];
    return moved;
  }
}
