/* Pairs from the clipboard: two columns of numbers or fractions, under a heading or not. */
import { MAX_PAIRS } from '../../../design/four-bar-function/task';
import { LARGEST_LENGTH } from '../../../design/values';
import type { Pair } from '../../../four-bar/function/target';
import { numberIn } from '../../../input/numbers';

function valueOf(cell: string): number | undefined {
  const parts = cell.trim().replace(/°$/, '').split('/').map(numberIn);
  if (parts.length > 2 || parts.includes(undefined)) return undefined;
  const [above = 0, below = 1] = parts;
  return Math.abs(above / below) <= LARGEST_LENGTH ? above / below : undefined;
}

/** A comma may be the decimal mark, so it parts the cells only where nothing else does. */
function cellsOf(line: string): string[] {
  const delimiter = [/\s*[\t;|]\s*/, /\s*,\s+/, /\s+/].find((mark) => mark.test(line)) ?? ',';
  return line.split(delimiter);
}

/** Or what is wrong with the text. */
export function readPastedPairs(text: string): Pair[] | string {
  const rows = text
    .split(/\r\n?|\n/)
    .flatMap((line, index) =>
      line.trim() === '' ? [] : [{ number: index + 1, values: cellsOf(line.trim()).map(valueOf) }],
    );
  if (rows[0]?.values.every((value) => value === undefined)) rows.shift();
  const pairs: Pair[] = [];
  for (const { number, values } of rows) {
    const [input, output] = values;
    if (values.length !== 2 || input === undefined || output === undefined)
      return `Row ${number} is not two numbers, an input and its output.`;
    pairs.push([input, output]);
  }
  if (pairs.length === 0) return 'The clipboard holds no pairs. Copy two columns: inputs and outputs.';
  return pairs.length > MAX_PAIRS ? `That is ${pairs.length} pairs, and ${MAX_PAIRS} is the most.` : pairs;
}
