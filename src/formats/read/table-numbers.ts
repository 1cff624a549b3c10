import { InputError } from '../../design/input-error';
import { quote } from './quote';
import type { Table } from './table';

interface Cell {
  readonly place: string;
  readonly text: string;
}

const NUMBER = /^[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i;

/** "1,250" is one and a quarter in Berlin, and a thousand times that in London. */
const COULD_BE_THOUSANDS = /^[-+]?[1-9]\d{0,2},\d{3}$/;

/** For each row, the numbers in the named columns. Decimal points and decimal commas both do, but not mixed. */
export function readNumbers({ columns, rows, delimiter }: Table, names: readonly string[]): number[][] {
  const indices = names.map((name) => {
    const index = columns.findIndex((column) => column.name === name);
    if (index !== columns.findLastIndex((column) => column.name === name)) {
      throw new InputError(`The header has two columns named ${name}. Rename or remove one.`);
    }
    return index;
  });
  const grid = rows.map(({ number, cells }) =>
    indices.map((index): Cell => ({
      place: `Row ${number}, column ${columns[index].name}`,
      text: (cells.at(index) ?? '').replace(/[−–]/g, '-'),
    })),
  );
  const numbers = grid.map((cells) => cells.map(readNumber));
  checkDecimalMark(grid.flat(), delimiter);
  return numbers;
}

function readNumber({ place, text }: Cell): number {
  if (text === '') throw new InputError(`${place}: the cell is empty.`);
  const value = Number(text.replace(',', '.'));
  if (NUMBER.test(text) && Number.isFinite(value)) return value;
  throw new InputError(
    `${place}: ${quote(text)} is not a plain number. Write it without units or thousands separators.`,
  );
}

function checkDecimalMark(cells: readonly Cell[], delimiter: string): void {
  const commas = cells.filter(({ text }) => text.includes(','));
  if (commas.length === 0) return;
  const [{ place, text }] = commas;
  const point = cells.find((cell) => cell.text.includes('.'));
  if (point) {
    throw new InputError(
      `${place}: ${quote(text)} has a comma, but ${quote(point.text)} (${point.place.toLowerCase()}) has a point. Use one decimal mark and no thousands separators.`,
    );
  }
  // Spreadsheets separate by semicolons exactly where the comma is the decimal mark.
  if (delimiter !== ';' && commas.every((cell) => COULD_BE_THOUSANDS.test(cell.text))) {
    throw new InputError(
      `${place}: ${quote(text)} could mean ${text.replace(',', '')} or ${text.replace(',', '.')}. Write it one of these ways.`,
    );
  }
}
