/* Poses as people type or paste them: one a line, with angles in degrees. */
import { toRadians } from '../../../math/angle';
import type { Vector } from '../../../math/dense/matrix';
import { FormulaError } from '../../../math/formula/expression';
import type { Variable } from '../../model/robot';
import { namesOf } from '../../model/variables';
import { type Path, polyline } from '../path';
import { bounded, checkCount, type Excerpt, excerptsOf, type Line, quoted } from './lines';

const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** A header's units, as in "x (mm)". */
const UNITS = /(?<=\p{L}\d*\s*)[([][^)\]]{0,12}[)\]]/gu;

/** Where semicolons or tabs part the cells, or spaces part as many as are wanted, a comma is a decimal sign. */
function cellsOf(line: Line, count: number): Excerpt[] {
  const spaced = excerptsOf(line, /[^\s;|()[\]{}"']+/g);
  const hasDecimalCommas =
    /[;\t|]/.test(line.text) || (spaced.length === count && !/^,|,$|\s,|,\s/.test(line.text));
  const cells = hasDecimalCommas ? spaced : excerptsOf(line, /[^\s,;|()[\]{}"']+/g);
  return cells
    .map((cell) => ({ ...cell, text: cell.text.replace(/^,|,$|°$/g, '').replace(/[−–]/g, '-') }))
    .filter(({ text }) => text !== '');
}

const numberIn = ({ text }: Excerpt): number | undefined =>
  NUMBER.test(text.replace(',', '.')) ? Number(text.replace(',', '.')) : undefined;

interface Columns {
  readonly count: number;
  /** The column of each variable. */
  readonly places: readonly number[];
}

/** A header that names every variable says which columns hold them. */
function columnsNamedIn(line: Line, variables: readonly Variable[]): Columns | undefined {
  const bare = line.text.replace(UNITS, '').toLowerCase();
  const titles = bare
    .split(/[,;\t|]/.test(bare) ? /[,;\t|]/ : /\s+/)
    .map((title) => title.replace(/["']/g, '').trim())
    .filter((title) => title !== '');
  const places = variables.map(({ name, label }) =>
    titles.findIndex((title) => title === name.toLowerCase() || title === label.toLowerCase()),
  );
  return places.includes(-1) ? undefined : { count: titles.length, places };
}

/** Throws a `FormulaError`. */
export function poseIn(line: Line, variables: readonly Variable[], columns?: Columns): number[] {
  const count = columns?.count ?? variables.length;
  const cells = cellsOf(line, count);
  const stray = columns ? undefined : cells.find((cell) => numberIn(cell) === undefined);
  if (stray) throw new FormulaError(`${quoted(stray)} is not a number.`, stray);
  if (cells.length !== count) {
    const wanted = columns ? `The header has ${count} columns` : `A pose is ${namesOf(variables).join(', ')}`;
    throw new FormulaError(`${wanted}, but this line has ${cells.length} of ${count} values.`, line);
  }
  return variables.map(({ quantity }, i) => {
    const cell = cells[columns?.places[i] ?? i];
    const value = numberIn(cell);
    if (value === undefined) throw new FormulaError(`${quoted(cell)} is not a number.`, cell);
    return quantity === 'angle' ? toRadians(bounded(value, cell)) : bounded(value, cell);
  });
}

/** Titles may stand above a header. Throws a `FormulaError`. */
export function readWaypoints(lines: readonly Line[], variables: readonly Variable[]): Path {
  const filled = lines.filter((line) => cellsOf(line, variables.length).length > 0);
  const header = filled.findIndex((line) => columnsNamedIn(line, variables));
  const isWords = (line: Line): boolean =>
    cellsOf(line, variables.length).every((cell) => numberIn(cell) === undefined);
  const isPose = (line: Line): boolean =>
    cellsOf(line, variables.length).every((cell) => numberIn(cell) !== undefined);
  const hasHeader = header >= 0 && !filled.slice(0, header).some(isPose);
  const columns = hasHeader ? columnsNamedIn(filled[header], variables) : undefined;
  const rows = filled.slice(hasHeader ? header + 1 : filled.length > 0 && isWords(filled[0]) ? 1 : 0);
  const last = lines[lines.length - 1];
  checkCount(rows.length - 1, last);
  const poses: Vector[] = rows.map((line) => poseIn(line, variables, columns));
  if (poses.length < 2) throw new FormulaError('A path needs two poses or more, one a line.', last);
  const { form, pieces } = polyline(variables, poses);
  return { form, pieces: pieces.map((piece, index) => ({ ...piece, line: rows[index + 1].number })) };
}
