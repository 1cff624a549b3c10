import { MAX_CURVE_POINTS } from '../../design/curve/task';
import { type Design, designFor } from '../../design/design';
import { InputError } from '../../design/input-error';
import type { Vec3 } from '../../geometry/vector';
import type { Table } from './table';
import { checkPosition, lengthUnit, POSITION } from './table-lengths';
import { readNumbers } from './table-numbers';

/** A table with one point of a stroke a row, as a design. Without a column z it lies in the ground plane. */
export function readPointTable(table: Table): Design {
  const count = table.rows.length;
  if (count === 0) throw new InputError('The table has a header but no points below it.');
  if (count > MAX_CURVE_POINTS) {
    throw new InputError(`The table has ${count} points, and the limit is ${MAX_CURVE_POINTS}.`);
  }
  const names = POSITION.filter((name) => table.columns.some((column) => column.name === name));
  const points = readNumbers(table, names).map((row): Vec3 => [row[0], row[1], row.at(2) ?? 0]);
  points.forEach((point, index) => checkPosition(point, table.rows[index].number));
  return { ...designFor({ kind: 'curve', points }), units: lengthUnit(table) };
}
