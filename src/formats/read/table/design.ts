import type { Design } from '../../../design/design';
import type { Table } from '../../../input/table';
import { type PointsAs, readPointTable } from './points';
import { hasOrientation, readPoseTable } from './poses';

/** A table of poses if any of its columns is part of an orientation, and otherwise one of points. */
export function designOf(table: Table, pointsAs: PointsAs): Design {
  return hasOrientation(table) ? readPoseTable(table) : readPointTable(table, pointsAs);
}
