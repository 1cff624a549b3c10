import { InputError } from '../../design/input-error';
import { quote } from './quote';
import type { Table } from './table';

interface Cell {
  readonly place: string;
  readonly text: string;
}

const NUMBER = /^[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i;

/** "1,250" is one and a quarter in Berlin, and a thousand times that in London. */
const COULD_BE_THOUSANDS = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;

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
      text: inAscii(cells.at(index) ?? ''),
    })),
  );
  const numbers = grid.map((cells) => cells.map(readNumber));
  checkDecimalMark(grid.flat(), delimiter);
  return numbers;
}

/** Typeset minus signs, and the full-width digits and signs of East Asian keyboards. */
function inAscii(text: string): string {
  return text.replace(/[−–]/g, '-').replace(/[＋-９]/g, (wide) => wide.normalize('NFKC'));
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
  const [commas, points] = [',', '.'].map((mark) => cells.filter(({ text }) => text.includes(mark)));
  if (commas.length > 0 && points.length > 0) {
    const [[comma], [point]] = [commas, points];
    throw new InputError(
      `${comma.place}: ${quote(comma.text)} has a comma, but ${quote(point.text)} (${point.place.toLowerCase()}) has a point. Use one decimal mark and no thousands separators.`,
    );
  }
  // Spreadsheets separate by semicolons where the comma is the decimal mark. The other mark needs evidence.
  const unusual = delimiter === ';' ? points : commas;
  if (unusual.length > 0 && unusual.every(({ text }) => COULD_BE_THOUSANDS.test(text))) {
    const [{ place, text }] = unusual;
    throw new InputError(
      `${place}: the mark in ${quote(text)} could separate thousands or decimals. Write ${text.replace(/[.,]/, '')} or ${text}0.`,
    );
  }
}
