import { type Design, designFor } from '../../../design/design';
import { InputError, quote } from '../../../design/input-error';
import { MAX_EXACT_POSES, MAX_GUIDES, MAX_POSES } from '../../../design/poses/task';
import { fromRollPitchYaw } from '../../../geometry/orientation';
import type { Pose } from '../../../geometry/pose';
import { normaliseQuaternion, type Quaternion } from '../../../geometry/quaternion';
import { textIn } from '../../../input/grid';
import { readNumbers } from '../../../input/numbers';
import { lacking, type Table } from '../../../input/table';
import { toRadians } from '../../../math/angle';
import { ANGLES, GUIDE, POSITION, QUATERNION, ROLE } from './columns';
import { checkPosition, lengthUnit, sharedUnit } from './lengths';

const HEADERS = 'x,y,z,qx,qy,qz,qw or x,y,z,roll,pitch,yaw';

interface Orientation {
  readonly columns: readonly string[];
  readonly read: (values: readonly number[]) => Quaternion | undefined;
}

export function hasOrientation({ columns }: Table): boolean {
  return columns.some(({ name }) => QUATERNION.includes(name) || ANGLES.includes(name));
}

/** A table with one pose a row, as a design. More poses than can be met exactly are to be fitted. */
export function readPoseTable(table: Table): Design {
  const orientation = orientationOf(table);
  const isGuide = guideRows(table);
  const guideCount = isGuide.filter(Boolean).length;
  checkCounts(table.rows.length - guideCount, guideCount);
  const all = readNumbers(table, [...POSITION, ...orientation.columns]).map((values, index) =>
    poseOf(values, orientation, table.rows[index].number),
  );
  const poses = all.filter((_, index) => !isGuide[index]);
  const design = designFor({
    kind: 'poses',
    poses,
    ...(guideCount > 0 && { guides: all.filter((_, index) => isGuide[index]) }),
    ...(poses.length > MAX_EXACT_POSES && { method: 'fit' }),
  });
  return { ...design, units: lengthUnit(table) };
}

function guideRows({ columns, rows }: Table): boolean[] {
  const role = columns.findIndex(({ name }) => name === ROLE);
  return rows.map(({ cells }) => role >= 0 && textIn(cells.at(role) ?? '').toLowerCase() === GUIDE);
}

function checkCounts(poses: number, guides: number): void {
  if (poses === 0) throw new InputError('The table has a header but no poses below it.');
  if (poses > MAX_POSES) throw new InputError(`The table has ${poses} poses, and the limit is ${MAX_POSES}.`);
  if (guides > MAX_GUIDES) {
    throw new InputError(`The table has ${guides} guides, and the limit is ${MAX_GUIDES}.`);
  }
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
  if (lacking(table, POSITION).length > 0)
    throw new InputError(`The header lacks z. A table of poses has ${HEADERS}.`);
  if (lacking(table, QUATERNION).length === 0) {
    return { columns: QUATERNION, read: ([x, y, z, w]) => normaliseQuaternion([x, y, z, w]) };
  }
  if (lacking(table, ANGLES).length === 0) {
    const radians = angleUnit(table);
    return {
      columns: ANGLES,
      read: ([roll, pitch, yaw]) =>
        normaliseQuaternion(fromRollPitchYaw([radians(roll), radians(pitch), radians(yaw)])),
    };
  }
  const missing = lacking(table, lacking(table, ANGLES).length < ANGLES.length ? ANGLES : QUATERNION);
  throw new InputError(`The header lacks ${missing.join(', ')}. A table of poses has ${HEADERS}.`);
}

/** The conversion of the table's angles to radians. A degree sign in a legacy code page arrives as U+FFFD. */
function angleUnit(table: Table): (angle: number) => number {
  const unit = sharedUnit(table, ANGLES) ?? 'deg';
  if (/^(deg|degrees?|[°\uFFFD])$/.test(unit)) return toRadians;
  if (/^(rad|radians?)$/.test(unit)) return (angle) => angle;
  throw new InputError(`The header gives angles in ${quote(unit)}. Use deg or rad.`);
}
