/* Delimited text as people and spreadsheets write it. */
import { MAX_CURVE_POINTS } from '../../../design/curve/task';
import type { Design } from '../../../design/design';
import { InputError } from '../../../design/input-error';
import { MAX_POSES } from '../../../design/poses/task';
import { type Grid, startsWithNumber } from '../../../input/grid';
import { DELIMITERS, split, withUnixLines } from '../../../input/split';
import { findHeader, HEADER_ROWS, type Table, tableBelow } from '../../../input/table';
import { findAnyTable, findBareTable } from './bare';
import { LEAST_HEADERS } from './columns';
import { designOf } from './design';
import type { PointsAs } from './points';
import type { TableOptions } from './reading';

/** Well above the longest table, since a quoted cell may hold several lines. */
const MOST_LINES = 100_000;

/** Undefined if the text holds no table. */
export function readTextTable(
  text: string,
  pointsAs: PointsAs,
  options: TableOptions = {},
): Design | undefined {
  const lines = withUnixLines(text);
  checkLength(lines);
  const table = headedTable(lines) ?? unheadedTable(lines, pointsAs, options);
  return table && designOf(table, pointsAs, options);
}

/** Before the text is cut into cells, which takes seconds for a million rows. Blank rows and comments do not count. */
function checkLength(lines: string): void {
  if ((lines.match(/^[^#\d\n\u2028\u2029]*\d/gm)?.length ?? 0) <= MOST_LINES) return;
  throw new InputError(
    `The text has more than ${MOST_LINES} lines with numbers. The limit is ${MAX_CURVE_POINTS} points or ${MAX_POSES} poses.`,
  );
}

/** The delimiter is the one that gives a header. */
function headedTable(lines: string): Table | undefined {
  for (const required of LEAST_HEADERS) {
    for (const delimiter of DELIMITERS) {
      const header = findHeader(split(lines, delimiter, HEADER_ROWS), required);
      if (header >= 0) return tableBelow(header, split(lines, delimiter));
    }
  }
  return undefined;
}

function unheadedTable(lines: string, pointsAs: PointsAs, options: TableOptions): Table | undefined {
  const grid = gridOfNumbers(lines);
  return grid && (findBareTable(grid, pointsAs, options) ?? findAnyTable(grid));
}

/** The delimiter is that of the first line of numbers, which may start with a label. */
function gridOfNumbers(lines: string): Grid | undefined {
  const top = lines.split('\n', HEADER_ROWS).filter((line) => !/^\s*#\s/.test(line));
  const lastWith = (count: number): string | undefined =>
    top.findLast((line) => line.split(/[,;|\s]/).filter(startsWithNumber).length >= count);
  const first = (top.find(startsWithNumber) ?? lastWith(3) ?? lastWith(2))?.trim();
  if (!first) return undefined;
  // A comma may be the decimal mark, so it comes last.
  const delimiter =
    ['\t', ';', '|'].find((mark) => first.includes(mark)) ?? (/\d +[^,\s]/.test(first) ? ' ' : ',');
  return split(lines, delimiter);
}
