import type { Design } from '../../design/design';
import { InputError } from '../../design/input-error';
import { readPointTable } from './point-table';
import { hasOrientation, readPoseTable } from './pose-table';
import { findBareTable, findTable } from './table';
import { POSITION } from './table-lengths';

/** A table of poses if any of its columns is part of an orientation, and otherwise one of points. */
export function readTable(text: string): Design {
  const table = findTable(text, POSITION) ?? findTable(text, ['x', 'y']) ?? findBareTable(text, POSITION);
  if (table) return hasOrientation(table) ? readPoseTable(table) : readPointTable(table);
  throw new InputError(
    'This is neither a design nor a table nor an SVG drawing. A table of points has the header x,y or x,y,z, or only those numbers; a table of poses adds qx,qy,qz,qw or roll,pitch,yaw.',
  );
}
