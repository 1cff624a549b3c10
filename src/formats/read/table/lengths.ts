/* The columns x, y and z, which tables of poses and of points share. */
import { MILLIMETRES_PER_UNIT, type Units } from '../../../design/design';
import { InputError, quote } from '../../../design/input-error';
import { LARGEST_LENGTH } from '../../../design/values';
import type { Vec3 } from '../../../geometry/vector';
import type { Table } from '../../../input/table';
import { POSITION } from './columns';
import type { Reading } from './reading';

export function checkPosition(position: Vec3, row: number): void {
  const far = position.findIndex((coordinate) => Math.abs(coordinate) > LARGEST_LENGTH);
  if (far < 0) return;
  throw new InputError(
    `Row ${row}, column ${POSITION[far]}: ${position[far]} is past the limit of ±${LARGEST_LENGTH}.`,
  );
}

const UNIT_WORDS: readonly (readonly [RegExp, Units])[] = [
  [/^millimet(re|er)s?$/, 'mm'],
  [/^centimet(re|er)s?$/, 'cm'],
  [/^met(re|er)s?$/, 'm'],
  [/^(inch(es)?|in\.|")$/, 'in'],
];

export function lengthUnit(table: Table, { units }: Reading): Units {
  const written = sharedUnit(table, POSITION) ?? units ?? 'mm';
  const unit = UNIT_WORDS.find(([word]) => word.test(written))?.[1] ?? written;
  if (!isUnit(unit)) {
    const known = Object.keys(MILLIMETRES_PER_UNIT).join(', ');
    throw new InputError(`The header gives lengths in ${quote(unit)}. Use one of ${known}.`);
  }
  if (units && units !== unit) throw new InputError(`The header gives lengths in ${unit}, not in ${units}.`);
  return unit;
}

const isUnit = (text: string): text is Units => Object.hasOwn(MILLIMETRES_PER_UNIT, text);

export function sharedUnit({ columns }: Table, names: readonly string[]): string | undefined {
  const units = new Set(columns.flatMap(({ name, unit }) => (unit && names.includes(name) ? [unit] : [])));
  if (units.size > 1) throw new InputError(`The columns ${names.join(', ')} must all have the same unit.`);
  return [...units].at(0);
}
