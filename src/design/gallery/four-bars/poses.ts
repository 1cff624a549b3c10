import { designFor } from '../../design';
import type { PoseRow } from '../../four-bar-poses/task';
import type { Example } from '../example';

function guided(id: string, name: string, description: string, poses: readonly PoseRow[]): Example {
  return { id, description, design: { ...designFor({ kind: 'four-bar-poses', poses }), name } };
}

export const POSES_FOUR_BARS: readonly Example[] = [
  guided(
    'five-planar-poses',
    'Five poses in a plane',
    'Four dyads make six four-bars, and two of them have a defect.',
    [
      [1, 80, 0],
      [-55, 14, 24],
      [-76, 47, 1],
      [-53, 105, -22],
      [1, 136, -32],
    ],
  ),
  guided('lift-and-tip', 'Lift and tip', 'Three poses leave both fixed pivots for you to place.', [
    [0, 0, 0],
    [50, 50, -15],
    [120, 60, -45],
  ]),
];
