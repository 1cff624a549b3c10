/* Tables without a header, whose columns are told by their count and their content. */
import { InputError } from '../../../design/input-error';
import { filledRows, type Grid, isFilled, type Row, startsWithNumber } from '../../../input/grid';
import { numberIn } from '../../../input/numbers';
import { checkedTable, type Table } from '../../../input/table';
import { ANGLES, POSITION, QUATERNION } from './columns';
import type { PointsAs } from './points';

const LABEL = 'label';
const LAYOUTS = [['x', 'y'], POSITION, [...POSITION, ...ANGLES], [...POSITION, ...QUATERNION]];

/** A unit quaternion rounded to one decimal is still within this of length 1. */
const NEARLY_UNIT = 0.1;

/** Undefined unless the rows below any title have the shape of points or, among targets, of poses. */
export function findBareTable(grid: Grid, pointsAs: PointsAs): Table | undefined {
  const all = filledRows(grid.rows);
  const start = all.findIndex(
    ({ cells }) => cells.filter(isFilled).length > 1 && cells.some(startsWithNumber),
  );
  if (start < 0) return undefined;
  const rows = withoutMargin(all.slice(start));
  const width = rows[0].cells.findLastIndex(isFilled) + 1;
  // What has as many cells as the rows is no title: it is a header that means something else.
  const isTitle = ({ cells }: Row): boolean =>
    !startsWithNumber(cells[0]) && cells.filter(isFilled).length !== width;
  if (!all.slice(0, start).every(isTitle)) return undefined;
  const names = pointsAs === 'curve' ? strokeColumns(width) : targetColumns(rows, width);
  return names && checkedTable({ ...grid, columns: names.map((name) => ({ name })), rows }, 'first row');
}

/** Without the empty columns on the left. */
function withoutMargin(rows: readonly Row[]): Row[] {
  const margin = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(isFilled)), Infinity);
  return rows.map(({ number, cells }) => ({ number, cells: cells.slice(margin) }));
}

const layoutOf = (width: number): string[] | undefined => LAYOUTS.find(({ length }) => length === width);

const strokeColumns = (width: number): string[] | undefined =>
  width <= POSITION.length ? layoutOf(width) : undefined;

function targetColumns(rows: readonly Row[], width: number): string[] | undefined {
  const [plain, rest] = [layoutOf(width), layoutOf(width - 1)];
  const labelled = rest && [LABEL, ...rest];
  const firsts = rows.flatMap(({ cells }) => numberIn(cells[0]) ?? []);
  // A few words among numbers are slips, to be reported.
  if (firsts.length < rows.length / 2) return labelled;
  const steps = firsts.slice(1).map((value, index) => value - firsts[index]);
  if (!plain) return steps.every((step) => step > 0) ? labelled : undefined;
  if (!plain.includes('qw')) return plain;
  // Seven numbers are a position and a quaternion, or a count, a position and three angles.
  const odd = rows.find((row) => !endsInUnitQuaternion(row));
  if (!odd) return plain;
  if (steps.length > 0 ? steps.every((step) => step === 1) : firsts[0] === 1) return labelled;
  throw new InputError(
    `Row ${odd.number}: the last four of its seven numbers are no unit quaternion, and the first column does not count the rows. Add a header, such as x,y,z,qx,qy,qz,qw or no,x,y,z,roll,pitch,yaw.`,
  );
}

/** A cell that is no number is no evidence against it, and is reported later. */
function endsInUnitQuaternion({ cells }: Row): boolean {
  const parts = QUATERNION.flatMap((_, index) => numberIn(cells.at(POSITION.length + index) ?? '') ?? []);
  return parts.length < QUATERNION.length || Math.abs(Math.hypot(...parts) - 1) <= NEARLY_UNIT;
}
