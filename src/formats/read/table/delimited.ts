/* Delimited text as people and spreadsheets write it. */
import type { Design } from '../../../design/design';
import { startsWithNumber } from '../../../input/grid';
import { DELIMITERS, split, withUnixLines } from '../../../input/split';
import { findHeader, HEADER_ROWS, type Table, tableBelow } from '../../../input/table';
import { findBareTable } from './bare';
import { LEAST_HEADERS } from './columns';
import { designOf } from './design';
import type { PointsAs } from './points';

/** Undefined if the text holds no table. */
export function readTextTable(text: string, pointsAs: PointsAs): Design | undefined {
  const lines = withUnixLines(text);
  const table = headedTable(lines) ?? bareTable(lines, pointsAs);
  return table && designOf(table, pointsAs);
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

/** The delimiter is that of the first line of numbers, which may start with a label. */
function bareTable(lines: string, pointsAs: PointsAs): Table | undefined {
  const top = lines.split('\n', HEADER_ROWS).filter((line) => !/^\s*#\s/.test(line));
  const hasNumbers = (line: string): boolean => line.split(/[,;|\s]/).filter(startsWithNumber).length > 2;
  const first = (top.find(startsWithNumber) ?? top.findLast(hasNumbers))?.trim();
  if (!first) return undefined;
  // A comma may be the decimal mark, so it comes last.
  const delimiter =
    ['\t', ';', '|'].find((mark) => first.includes(mark)) ?? (/\d +[^,\s]/.test(first) ? ' ' : ',');
  return findBareTable(split(lines, delimiter), pointsAs);
}
