/*
 * The 3-RPS Cube of Nurahmi, Schadlbauer, Caro, Husty and Wenger, "Kinematic analysis of the 3-RPS Cube parallel
 * manipulator" (2015). Its hinges lie along three edges of a cube, so ball i stays in the coordinate plane i.
 */
import type { Pose } from '../../../../geometry/pose';
import { type Quaternion, rotate } from '../../../../geometry/quaternion';
import { advance, UNIT_AXES, type Vec3 } from '../../../../geometry/vector';
import type { Configuration } from '../../../model/robot';
import { positiveFirst } from '../legs/chart';
import { type Legs, lengthsOf, placed } from '../legs/legs';

/** The edges of the base's cube and the platform's. Each reaches from its frame's origin into the negative octant. */
export interface Cube {
  readonly base: number;
  readonly platform: number;
}

export const onDiagonal = (coordinate: number): Vec3 => [coordinate, coordinate, coordinate];

/** The three corners next to the one farthest from the origin. */
const cornersOf = (edge: number): Vec3[] => UNIT_AXES.map((axis) => advance(onDiagonal(-edge), axis, edge));

export const centreOf = ({ platform }: Cube): Vec3 => onDiagonal((-2 / 3) * platform);

export const legsOf = ({ base, platform }: Cube): Legs => ({
  hinges: cornersOf(base).map((point, i) => ({ point, direction: UNIT_AXES[i] })),
  balls: cornersOf(platform),
});

/** Every orientation is possible, and brings its own translation. */
export function poseAt({ platform }: Cube, quaternion: Quaternion): Pose {
  const [x, y, z] = cornersOf(platform).map((ball, i) => -rotate(quaternion, ball)[i]);
  return { position: [x, y, z], quaternion };
}

export const orientationIn = ({ pose: [x, y, z], passive: [w] }: Configuration): Quaternion => [x, y, z, w];

export function configurationOf([x, y, z, w]: Quaternion, inputs: readonly number[]): Configuration {
  const [scalar, ...pose] = positiveFirst([w, x, y, z]);
  return { mode: 0, pose, passive: [scalar], inputs };
}

export const legsAt = (cube: Cube, quaternion: Quaternion): Legs =>
  placed(legsOf(cube), poseAt(cube, quaternion));

export const holding = (cube: Cube, quaternion: Quaternion): Configuration =>
  configurationOf(quaternion, lengthsOf(legsAt(cube, quaternion)));
