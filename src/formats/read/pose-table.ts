import { type Design, designFor, MILLIMETRES_PER_UNIT, type Units } from '../../design/design';
import { InputError } from '../../design/input-error';
import { MAX_POSES } from '../../design/poses/task';
import { LARGEST_LENGTH } from '../../design/values';
import { fromRollPitchYaw } from '../../geometry/orientation';
import type { Pose } from '../../geometry/pose';
import { normaliseQuaternion, type Quaternion } from '../../geometry/quaternion';
import { toRadians } from '../../math/angle';
import { quote } from './quote';
import { findTable, type Table } from './table';
import { readNumbers } from './table-numbers';

const POSITION = ['x', 'y', 'z'];
const QUATERNION = ['qx', 'qy', 'qz', 'qw'];
const ANGLES = ['roll', 'pitch', 'yaw'];
const HEADERS = 'x,y,z,qx,qy,qz,qw or x,y,z,roll,pitch,yaw';

interface Orientation {
  readonly columns: readonly string[];
  readonly read: (values: readonly number[]) => Quaternion | undefined;
}

/** A table with one pose a row, as a design. */
export function readPoseTable(text: string): Design {
  const table = findTable(text, POSITION);
  if (!table) {
    throw new InputError(`This is neither a design nor a table of poses with the header ${HEADERS}.`);
  }
  const orientation = orientationOf(table);
  checkCount(table.rows.length);
  const poses = readNumbers(table, [...POSITION, ...orientation.columns]).map((values, index) =>
    poseOf(values, orientation, table.rows[index].number),
  );
  return { ...designFor({ kind: 'poses', poses }), units: lengthUnit(table) };
}

function checkCount(count: number): void {
  if (count === 0) throw new InputError('The table has a header but no poses below it.');
  if (count > MAX_POSES) throw new InputError(`The table has ${count} poses, and the limit is ${MAX_POSES}.`);
}

function poseOf(values: readonly number[], orientation: Orientation, row: number): Pose {
  const [x, y, z, ...turn] = values;
  const far = [x, y, z].findIndex((coordinate) => Math.abs(coordinate) > LARGEST_LENGTH);
  if (far >= 0) {
    throw new InputError(
      `Row ${row}, column ${POSITION[far]}: ${values[far]} is past the limit of ±${LARGEST_LENGTH}.`,
    );
  }
  const quaternion = orientation.read(turn);
  if (!quaternion) {
    throw new InputError(`Row ${row}, columns ${orientation.columns.join(', ')}: these give no rotation.`);
  }
  return { position: [x, y, z], quaternion };
}

function orientationOf(table: Table): Orientation {
  const lacking = (names: readonly string[]): string[] =>
    names.filter((name) => !table.columns.some((column) => column.name === name));
  if (lacking(QUATERNION).length === 0) {
    return { columns: QUATERNION, read: ([x, y, z, w]) => normaliseQuaternion([x, y, z, w]) };
  }
  if (lacking(ANGLES).length === 0) {
    const radians = angleUnit(table);
    return {
      columns: ANGLES,
      read: ([roll, pitch, yaw]) =>
        normaliseQuaternion(fromRollPitchYaw([radians(roll), radians(pitch), radians(yaw)])),
    };
  }
  const missing = lacking(lacking(ANGLES).length < ANGLES.length ? ANGLES : QUATERNION);
  throw new InputError(`The header lacks ${missing.join(', ')}. A table of poses has ${HEADERS}.`);
}

function lengthUnit(table: Table): Units {
  const unit = sharedUnit(table, POSITION) ?? 'mm';
  if (isUnit(unit)) return unit;
  const known = Object.keys(MILLIMETRES_PER_UNIT).join(', ');
  throw new InputError(`The header gives lengths in ${quote(unit)}. Use one of ${known}.`);
}

const isUnit = (text: string): text is Units => Object.hasOwn(MILLIMETRES_PER_UNIT, text);

/** The conversion of the table's angles to radians. A degree sign in a legacy code page arrives as U+FFFD. */
function angleUnit(table: Table): (angle: number) => number {
  const unit = sharedUnit(table, ANGLES) ?? 'deg';
  if (/^(deg|degrees?|[°\uFFFD])$/.test(unit)) return toRadians;
  if (/^(rad|radians?)$/.test(unit)) return (angle) => angle;
  throw new InputError(`The header gives angles in ${quote(unit)}. Use deg or rad.`);
}

function sharedUnit({ columns }: Table, names: readonly string[]): string | undefined {
  const units = new Set(columns.flatMap(({ name, unit }) => (unit && names.includes(name) ? [unit] : [])));
  if (units.size > 1) throw new InputError(`The columns ${names.join(', ')} must all have the same unit.`);
  return [...units].at(0);
}
