/* Delimited text as people and spreadsheets write it. */
import Papa from 'papaparse';
import type { Design } from '../../../design/design';
import { InputError } from '../../../design/input-error';
import { findBareTable } from './bare';
import { designOf } from './design';
import { type Grid, startsWithNumber } from './grid';
import type { PointsAs } from './points';
import { findHeader, HEADER_ROWS, LEAST_HEADERS, type Table, tableBelow } from './table';

const DELIMITERS = [',', ';', '\t', '|', ' '];

/** Undefined if the text holds no table. */
export function readTextTable(text: string, pointsAs: PointsAs): Design | undefined {
  const lines = text.replace(/\r\n?/g, '\n');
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

/** All rows, or a preview of the first, in which a quote may be left open. */
function split(lines: string, delimiter: string, preview?: number): Grid {
  const source = delimiter === ' ' ? collapseSpaces(lines) : lines;
  const { data, errors } = Papa.parse<string[]>(source, { delimiter, newline: '\n', preview });
  const unclosed = errors.find(({ code }) => code === 'MissingQuotes');
  if (unclosed && !preview)
    throw new InputError(`Row ${(unclosed.row ?? 0) + 1}: a closing quote is missing.`);
  const rows = data.map((cells, index) => ({ number: index + 1, cells: cells.map((cell) => cell.trim()) }));
  return { delimiter, rows };
}

/** Columns lined up with spaces. A leading # on the header, as NumPy writes it, is no column. */
function collapseSpaces(text: string): string {
  return text
    .split('\n')
    .map((line) => line.trim().replace(/\s+/g, ' ').replace(/^# /, '#'))
    .join('\n');
}
