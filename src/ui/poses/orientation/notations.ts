import { fromMatrix, toMatrix } from '../../../geometry/orientation';
import { normaliseQuaternion, type Quaternion } from '../../../geometry/quaternion';
import type { FieldLabels } from '../../controls/fields/Field';

export interface OrientationProps {
  readonly quaternion: Quaternion;
  readonly onChange: (quaternion: Quaternion) => void;
}

/** A way to write an orientation whose numbers make sense only together. */
export interface Notation {
  readonly fields: readonly FieldLabels[];
  readonly columns: number;
  readonly write: (quaternion: Quaternion) => readonly number[];
  readonly read: (values: readonly number[]) => Quaternion | undefined;
  /** Why `read` can refuse. */
  readonly complaint: string;
}

export const QUATERNION: Notation = {
  fields: ['x', 'y', 'z', 'w'].map((part) => ({ label: `Quaternion ${part}`, mark: part })),
  columns: 2,
  write: (quaternion) => quaternion,
  read: ([x, y, z, w]) => normaliseQuaternion([x, y, z, w]),
  complaint: 'A quaternion of length zero is no rotation.',
};

export const MATRIX: Notation = {
  fields: [1, 2, 3].flatMap((row) => [1, 2, 3].map((column) => ({ label: `Row ${row}, column ${column}` }))),
  columns: 3,
  write: (quaternion) => toMatrix(quaternion).flat(),
  read: ([xx, xy, xz, yx, yy, yz, zx, zy, zz]) =>
    fromMatrix([
      [xx, xy, xz],
      [yx, yy, yz],
      [zx, zy, zz],
    ]),
  complaint:
    'This matrix is no rotation: its columns must have length 1, stand at right angles and be right-handed.',
};
