/* The columns x, y and z, which tables of poses and of points share. */
import { MILLIMETRES_PER_UNIT, type Units } from '../../../design/design';
import { InputError, quote } from '../../../design/input-error';
import { LARGEST_LENGTH } from '../../../design/values';
import type { Vec3 } from '../../../geometry/vector';
import type { Table } from '../../../input/table';
import { POSITION } from './columns';

export function checkPosition(position: Vec3, row: number): void {
  const far = position.findIndex((coordinate) => Math.abs(coordinate) > LARGEST_LENGTH);
  if (far < 0) return;
  throw new InputError(
    `Row ${row}, column ${POSITION[far]}: ${position[far]} is past the limit of ±${LARGEST_LENGTH}.`,
  );
}

export function lengthUnit(table: Table): Units {
  const unit = sharedUnit(table, POSITION) ?? 'mm';
  if (isUnit(unit)) return unit;
  const known = Object.keys(MILLIMETRES_PER_UNIT).join(', ');
  throw new InputError(`The header gives lengths in ${quote(unit)}. Use one of ${known}.`);
}

const isUnit = (text: string): text is Units => Object.hasOwn(MILLIMETRES_PER_UNIT, text);

export function sharedUnit({ columns }: Table, names: readonly string[]): string | undefined {
  const units = new Set(columns.flatMap(({ name, unit }) => (unit && names.includes(name) ? [unit] : [])));
  if (units.size > 1) throw new InputError(`The columns ${names.join(', ')} must all have the same unit.`);
  return [...units].at(0);
}
