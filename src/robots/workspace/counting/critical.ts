/*
 * The count of solutions changes only over critical points: where the Jacobian is singular, a limit is met, or a
 * solution leaves its range. So it is constant on a connected set of cells that is proved to hold none of their images.
 */
import { TURN } from '../../../math/angle';
import { type Box, boxOf, middleOf, widthOf } from '../../../math/intervals/box';
import { Enclosure } from '../../../math/intervals/enclosure';
import { MeanValueForm } from '../../../math/intervals/mean-value';
import { cellCount, type Grid } from '../../../math/level-sets/grid';
import type { Stepwise } from '../../../math/stepwise';
import { record } from '../../../math/terms/tape';
import type { Term } from '../../../math/terms/term';
import type { Variable } from '../../model/robot';
import { namesOf } from '../../model/variables';
import type { Section } from '../../spaces/section';
import { neighboursIn, piecesOf } from '../regions/pieces';
import { COUNTLESS, type Judge, STRETCH } from '../regions/region';
import { samplePoint } from '../regions/samples';

/** Some of a robot's configurations: those values of the variables at which the equations hold. */
export interface Sheet {
  readonly variables: readonly Variable[];
  readonly equations: readonly Term[];
  /** One for each of the section's variables. */
  readonly images: readonly Term[];
  readonly determinant: Term;
  /** A configuration counts only if none is negative. */
  readonly margins: readonly Term[];
}

/** The cost of a box: for each instruction of its terms and each variable, and besides. */
const COST = { instruction: 0.008, overhead: 2 };
/** A critical box is halved until it is as small as a cell, and up to this many times smaller while its image is wide. */
const FINEST = 4;
/** The slack, in cells, that covers the rounding of a cell's edges. */
const SLACK = 1e-9;

/** `solve` gives the count at a point of the section, unless it is in doubt. Undefined if the budget does not suffice. */
export function* judgeByCriticalValues(
  sheets: readonly Sheet[],
  section: Section,
  grid: Grid,
  budget: number,
  solve: (point: readonly number[]) => number | undefined,
): Stepwise<Judge | undefined> {
  const marked = new Uint8Array(cellCount(grid));
  for (const sheet of sheets) {
    budget = yield* markCritical(sheet, section, grid, marked, budget);
    if (budget < 0) return undefined;
  }
  const axes = section.axes.map((axis) => section.variables[axis]);
  const neighbours = neighboursIn(grid, axes, 'faces');
  const { pieces, labels } = yield* piecesOf(marked.length, neighbours, (cell) => !marked[cell]);
  const counts: (number | undefined)[] = [];
  for (const { seed } of pieces) {
    counts.push(solve(samplePoint(grid, seed)));
    yield;
  }
  return (box) => {
    const spans = axes.map((_, axis) =>
      [0, 1].map((end) => Math.round(placeOf(grid, axis, box[2 * axis + end])) - end),
    );
    let label = -1;
    // Cells that are all free of critical values are one piece.
    const free = everyCell(grid, spans, (cell) => (label = labels[cell]) >= 0);
    const count = free ? counts[label] : undefined;
    return { least: count ?? 0, most: count ?? COUNTLESS };
  };
}

const placeOf = ({ low, high, cells }: Grid, axis: number, value: number): number =>
  ((value - low[axis]) / (high[axis] - low[axis])) * cells[axis];

/** The spans give the first and the last place along each axis, and run on round the grid. */
function everyCell({ cells }: Grid, spans: readonly number[][], test: (cell: number) => boolean): boolean {
  const [[left, right], [near, far] = [0, 0], [bottom, top] = [0, 0]] = spans;
  const [side, last] = [cells[0], cells[0] - 1];
  for (let z = bottom; z <= top; z++)
    for (let y = near; y <= far; y++)
      for (let x = left; x <= right; x++)
        if (!test((x & last) + side * ((y & last) + side * (z & last)))) return false;
  return true;
}

/** The cells that an image may meet, or undefined if it misses the section. */
function spansOf(image: Box, { variables, axes, through }: Section, grid: Grid): number[][] | undefined {
  const spans: number[][] = [];
  for (let index = 0; index < variables.length; index++) {
    const [low, high, axis] = [image[2 * index], image[2 * index + 1], axes.indexOf(index)];
    const { wraps } = variables[index];
    if (axis < 0) {
      const turns = wraps ? Math.ceil((low - through[index]) / TURN - SLACK) : 0;
      const [held, slack] = [through[index] + TURN * turns, wraps ? TURN * SLACK : 0];
      if (held < low - slack || held > high + slack) return undefined;
      continue;
    }
    const end = grid.cells[axis] - 1;
    const first = Math.floor(placeOf(grid, axis, low) - SLACK);
    const last = Math.floor(placeOf(grid, axis, high) + SLACK);
    if (wraps) spans[axis] = last - first < end ? [first, last] : [0, end];
    else if (last < 0 || first > end) return undefined;
    else spans[axis] = [Math.max(0, first), Math.min(end, last)];
  }
  return spans;
}

/** Marks every cell that a critical point's image may lie in, and returns what is left of the budget. */
function* markCritical(
  sheet: Sheet,
  section: Section,
  grid: Grid,
  marked: Uint8Array,
  budget: number,
): Stepwise<number> {
  const { variables, equations, images, determinant, margins } = sheet;
  const names = namesOf(variables);
  const enclose = imageOf(images, names, section.variables);
  const mayBeCritical = criticalTest(sheet);
  const size = record([...equations, ...images, determinant, ...margins], names).instructions.length / 4;
  const cost = COST.overhead + COST.instruction * size * names.length;
  const waiting = [boxOf(variables.map(({ range }) => range))];
  let work = 0;
  for (let box = waiting.pop(); box; box = waiting.pop()) {
    if ((budget -= cost) < 0) break;
    if ((work += cost) > STRETCH) {
      work = 0;
      yield;
    }
    const image = enclose(box);
    const spans = image && spansOf(image, section, grid);
    if (!spans || everyCell(grid, spans, (cell) => marked[cell] === 1) || !mayBeCritical(box)) continue;
    const widths = variables.map(
      ({ range: [from, to] }, i) => (widthOf(box, i) / (to - from)) * grid.cells[0],
    );
    const widest = Math.max(...widths);
    const narrow = spans.every(([first, last]) => last - first <= 1);
    if (widest <= (narrow ? 1 : 1 / FINEST)) {
      everyCell(grid, spans, (cell) => (marked[cell] = 1) === 1);
      continue;
    }
    const [side, upper] = [widths.indexOf(widest), box.slice()];
    box[2 * side + 1] = upper[2 * side] = middleOf(box, side);
    waiting.push(upper, box);
  }
  return budget;
}

/** Angles are enclosed plainly, so that they can run on past their cut. */
function imageOf(
  images: readonly Term[],
  names: readonly string[],
  targets: readonly Variable[],
): (box: Box) => Box | undefined {
  const form = targets.some(({ wraps }) => wraps)
    ? new Enclosure(record(images, names), { unwrapsAngles: true })
    : new MeanValueForm(images, names);
  return (box) => (form.over(box) === 'nowhere' ? undefined : form.bounds);
}

function criticalTest({ variables, equations, determinant, margins }: Sheet): (box: Box) => boolean {
  const names = namesOf(variables);
  const [constraints, singular] = [equations, [determinant]].map((terms) => new MeanValueForm(terms, names));
  const limits = margins.map((margin) => new Enclosure(record([margin], names)));
  return (box) => {
    if (equations.length > 0 && !constraints.mayVanish(box)) return false;
    let critical = equations.length > 0 && !constraints.smooth;
    for (const limit of limits) {
      if (limit.over(box) === 'nowhere' || limit.bounds[1] < 0) return false;
      critical ||= limit.bounds[0] < 0;
    }
    critical ||= variables.some(
      ({ wraps, range }, i) => !wraps && (box[2 * i] <= range[0] || box[2 * i + 1] >= range[1]),
    );
    return critical || singular.mayVanish(box);
  };
}
