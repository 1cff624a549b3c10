/* Delimited text as people and spreadsheets write it. */
import Papa from 'papaparse';
import { InputError } from '../../design/input-error';
import { quote } from './quote';

export interface Column {
  /** In lower case, without spaces and punctuation: "Q_x" is `qx`. */
  readonly name: string;
  /** What the heading has in brackets, as in "x (mm)". */
  readonly unit?: string;
}

export interface Row {
  /** As a spreadsheet counts: from 1, with titles, the header and blank rows. */
  readonly number: number;
  readonly cells: readonly string[];
}

export interface Table {
  readonly delimiter: string;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
}

const DELIMITERS = [',', ';', '\t', '|', ' '];

/** The header may stand below a title or comments, within this many rows. */
const HEADER_ROWS = 50;

const STARTS_WITH_NUMBER = /^[\s"]*[-+−–]?[.,]?\p{Nd}/u;

/** The table whose header has all the `required` columns; undefined if no delimiter gives such a row. */
export function findTable(text: string, required: readonly string[]): Table | undefined {
  const lines = text.replace(/\r\n?/g, '\n');
  for (const delimiter of DELIMITERS) {
    const source = delimiter === ' ' ? collapseSpaces(lines) : lines;
    const config = { delimiter, newline: '\n' } as const;
    const top = Papa.parse<string[]>(source, { ...config, preview: HEADER_ROWS }).data;
    const headers = top.map((cells) => cells.map(readHeading));
    const at = headers.findIndex((row) => required.every((name) => row.some((cell) => cell.name === name)));
    if (at < 0) continue;
    const rows = rowsBelow(at, Papa.parse<string[]>(source, config));
    for (const row of rows) checkWidth(row, headers[at].length, 'header');
    checkForTotals(rows.at(-1));
    return { delimiter, columns: headers[at], rows };
  }
  return undefined;
}

/**
 * A table without a header, whose columns take the first of the `names`. Undefined unless its first row, below any
 * title, has a number, two or more cells, and a name for each.
 */
export function findBareTable(text: string, names: readonly string[]): Table | undefined {
  const lines = text.replace(/\r\n?/g, '\n');
  const first = lines
    .split('\n', HEADER_ROWS)
    .find((line) => STARTS_WITH_NUMBER.test(line))
    ?.trim();
  if (!first) return undefined;
  // A comma may be the decimal mark, so it comes last.
  const delimiter =
    [';', '\t', '|'].find((mark) => first.includes(mark)) ?? (/[^,\s] +[^,\s]/.test(first) ? ' ' : ',');
  const source = delimiter === ' ' ? collapseSpaces(lines) : lines;
  const all = rowsBelow(-1, Papa.parse<string[]>(source, { delimiter, newline: '\n' }));
  const start = all.findIndex(
    ({ cells }) => cells.filter(Boolean).length > 1 && cells.some((cell) => STARTS_WITH_NUMBER.test(cell)),
  );
  if (start < 0) return undefined;
  const width = all[start].cells.findLastIndex(Boolean) + 1;
  // What has as many cells as the rows is no title: it is a header that means something else.
  const isTitle = ({ cells }: Row): boolean =>
    !STARTS_WITH_NUMBER.test(cells[0]) && cells.filter(Boolean).length !== width;
  if (width < 2 || width > names.length || !all.slice(0, start).every(isTitle)) return undefined;
  const rows = all.slice(start);
  for (const row of rows) checkWidth(row, width, 'first row');
  return { delimiter, columns: names.slice(0, width).map((name) => ({ name })), rows };
}

/** Columns lined up with spaces. A leading # on the header, as NumPy writes it, is no column. */
function collapseSpaces(text: string): string {
  return text
    .split('\n')
    .map((line) => line.trim().replace(/\s+/g, ' ').replace(/^# /, '#'))
    .join('\n');
}

function readHeading(heading: string): Column {
  const [name, unit] = heading
    .normalize('NFKC')
    .toLowerCase()
    .split(/[([\])]/, 2) as [string, string?];
  return { name: name.replace(/[^\p{L}\p{N}]/gu, ''), unit: unit?.trim() };
}

function rowsBelow(header: number, { data, errors }: Papa.ParseResult<string[]>): Row[] {
  const unclosed = errors.find(({ code }) => code === 'MissingQuotes');
  if (unclosed) throw new InputError(`Row ${(unclosed.row ?? 0) + 1}: a closing quote is missing.`);
  return data
    .map((cells, index): Row => ({ number: index + 1, cells: cells.map((cell) => cell.trim()) }))
    .slice(header + 1)
    .filter(({ cells }) => cells.some(Boolean) && !isComment(cells));
}

/** A comment or a Markdown fence. A first cell such as "#1" or "#REF!" with values beside it is data. */
function isComment([first, ...others]: readonly string[]): boolean {
  if (first.startsWith('```')) return true;
  return first.startsWith('#') && (/^#+\s/.test(first) || !others.some((cell) => /^[-+.]?\d/.test(cell)));
}

function checkWidth({ number, cells }: Row, width: number, model: string): void {
  const stray = cells.slice(width).find(Boolean);
  if (stray === undefined) return;
  throw new InputError(
    `Row ${number} has more cells than the ${model}'s ${width}, from ${quote(stray)} on. With decimal commas, separate the cells by semicolons.`,
  );
}

/** A spreadsheet's closing row of sums is all numbers, and would pass for data. */
function checkForTotals(last: Row | undefined): void {
  const label = last?.cells.find((cell) => /^((grand )?totals?|sum|average):?$/i.test(cell));
  if (last && label) {
    throw new InputError(
      `Row ${last.number}: ${quote(label)} looks like a row of totals. Remove it, or rename it.`,
    );
  }
}
