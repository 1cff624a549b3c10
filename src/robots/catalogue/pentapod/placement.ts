/*
 * Where the tool axis is, in three forms. A pose is x, y, z and the turns A about x and then B about y that bring z to
 * the axis. A point of R⁶ is the direction times the offsets' spread, and then the anchors' centroid seen from the
 * base's. There the paper's metric, the root mean square of the anchors' displacements, is the Euclidean one.
 */
import { add, advance, distance, scale, subtract, type Vec3 } from '../../../geometry/vector';
import type { Vector } from '../../../math/dense/matrix';
import type { Configuration } from '../../model/robot';
import type { Design } from './design';

export interface Placement {
  /** The point of offset 0. */
  readonly position: Vec3;
  /** Of length 1 on the machine. A pedal point may stretch it. */
  readonly axis: Vec3;
}

export const placementOfPose = ([x, y, z, a, b]: Vector): Placement => ({
  position: [x, y, z],
  axis: [Math.cos(a) * Math.sin(b), -Math.sin(a), Math.cos(a) * Math.cos(b)],
});

export const poseOf = ({ position, axis: [x, y, z] }: Placement): number[] => [
  ...position,
  Math.atan2(-y, Math.hypot(x, z)),
  Math.atan2(x, z),
];

export const pointOf = ({ centre, meanOffset, spread }: Design, { position, axis }: Placement): Vector => [
  ...scale(axis, spread),
  ...subtract(advance(position, axis, meanOffset), centre),
];

export function placementOf({ centre, meanOffset, spread }: Design, point: Vector): Placement {
  const axis = scale([point[0], point[1], point[2]], 1 / spread);
  return { axis, position: advance(add(centre, [point[3], point[4], point[5]]), axis, -meanOffset) };
}

export const anchorsOf = ({ legs }: Design, { position, axis }: Placement): Vec3[] =>
  legs.map(({ offset }) => advance(position, axis, offset));

export const configurationOf = (design: Design, placement: Placement): Configuration => ({
  mode: 0,
  pose: poseOf(placement),
  passive: [],
  inputs: anchorsOf(design, placement).map((anchor, i) => distance(anchor, design.legs[i].base)),
});
