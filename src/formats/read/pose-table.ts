import { type Design, designFor } from '../../design/design';
import { InputError } from '../../design/input-error';
import { MAX_POSES } from '../../design/poses/task';
import { fromRollPitchYaw } from '../../geometry/orientation';
import type { Pose } from '../../geometry/pose';
import { normaliseQuaternion, type Quaternion } from '../../geometry/quaternion';
import { toRadians } from '../../math/angle';
import { quote } from './quote';
import type { Table } from './table';
import { checkPosition, lengthUnit, POSITION, sharedUnit } from './table-lengths';
import { readNumbers } from './table-numbers';

const QUATERNION = ['qx', 'qy', 'qz', 'qw'];
const ANGLES = ['roll', 'pitch', 'yaw'];
const HEADERS = 'x,y,z,qx,qy,qz,qw or x,y,z,roll,pitch,yaw';

interface Orientation {
  readonly columns: readonly string[];
  readonly read: (values: readonly number[]) => Quaternion | undefined;
}

export function hasOrientation({ columns }: Table): boolean {
  return columns.some(({ name }) => QUATERNION.includes(name) || ANGLES.includes(name));
}

/** A table with one pose a row, as a design. */
export function readPoseTable(table: Table): Design {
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
  checkPosition([x, y, z], row);
  const quaternion = orientation.read(turn);
  if (!quaternion) {
    throw new InputError(`Row ${row}, columns ${orientation.columns.join(', ')}: these give no rotation.`);
  }
  return { position: [x, y, z], quaternion };
}

function orientationOf(table: Table): Orientation {
  const lacking = (names: readonly string[]): string[] =>
    names.filter((name) => !table.columns.some((column) => column.name === name));
  if (lacking(POSITION).length > 0)
    throw new InputError(`The header lacks z. A table of poses has ${HEADERS}.`);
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

/** The conversion of the table's angles to radians. A degree sign in a legacy code page arrives as U+FFFD. */
function angleUnit(table: Table): (angle: number) => number {
  const unit = sharedUnit(table, ANGLES) ?? 'deg';
  if (/^(deg|degrees?|[°\uFFFD])$/.test(unit)) return toRadians;
  if (/^(rad|radians?)$/.test(unit)) return (angle) => angle;
  throw new InputError(`The header gives angles in ${quote(unit)}. Use deg or rad.`);
}
