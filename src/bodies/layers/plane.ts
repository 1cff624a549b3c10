/* The plan of a planar linkage: the view along its axes. */
import type { Point2 } from '../../geometry/solid/shape';
import { advance, basisAcross, cross, dot, length, scale, subtract, type Vec3 } from '../../geometry/vector';
import type { Linkage } from '../../linkage/linkage';

/** Axes are parallel when the sine of their angle is below this, which leaves room for the rounding of a long scissor. */
const PARALLEL = 1e-9;

/** A right-handed frame at the tool point. Heights are measured along `normal`. */
export interface Plane {
  readonly origin: Vec3;
  readonly across: readonly [Vec3, Vec3];
  readonly normal: Vec3;
}

export function isPlanar({ joints }: Linkage): boolean {
  return joints.every(({ axis }) => length(cross(axis.direction, joints[0].axis.direction)) < PARALLEL);
}

/** The plane in which the tool point moves. Its normal points up, unless it is level. */
export function planeOf({ joints, tool }: Linkage): Plane {
  const { direction } = joints[0].axis;
  const normal = scale(direction, direction[2] < -PARALLEL ? -1 : 1);
  return { origin: tool.pose.position, across: basisAcross(normal), normal };
}

export function inPlan({ origin, across }: Plane, point: Vec3): Point2 {
  const offset = subtract(point, origin);
  return [dot(offset, across[0]), dot(offset, across[1])];
}

export const heightOf = ({ origin, normal }: Plane, point: Vec3): number =>
  dot(subtract(point, origin), normal);

export function inSpace({ origin, across, normal }: Plane, [x, y]: Point2, height: number): Vec3 {
  return advance(advance(advance(origin, across[0], x), across[1], y), normal, height);
}

export const planDistance = (a: Point2, b: Point2): number =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
