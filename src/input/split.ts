/* Delimited text, cut into cells. */
import Papa from 'papaparse';
import type { Grid } from './grid';
import { InputError } from './input-error';

export const DELIMITERS = [',', ';', '\t', '|', ' '];

export const withUnixLines = (text: string): string => text.replace(/\r\n?/g, '\n');

/** All rows, or a preview of the first, in which a quote may be left open. */
export function split(lines: string, delimiter: string, preview?: number): Grid {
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
