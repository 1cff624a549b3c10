/* Points and poses of the plane. A point is also a complex number, so that a turn is a product. */

export type Point = readonly [x: number, y: number];

/** Where a body's frame is. The angle is in radians, counter-clockwise. */
export interface PlanarPose {
  readonly position: Point;
  readonly angle: number;
}

export const plus = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]];
export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const scaled = (a: Point, factor: number): Point => [a[0] * factor, a[1] * factor];
export const along = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
/** Positive if `b` points to the left of `a`. */
export const across = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
export const norm = (a: Point): number => Math.sqrt(along(a, a));
export const apart = (a: Point, b: Point): number => norm(minus(a, b));
export const leftOf = (a: Point): Point => [-a[1], a[0]];
export const heading = (a: Point): number => Math.atan2(a[1], a[0]);
export const towards = (angle: number): Point => [Math.cos(angle), Math.sin(angle)];

export const conjugate = (a: Point): Point => [a[0], -a[1]];
export const times = (a: Point, b: Point): Point => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
export const over = (a: Point, b: Point): Point => scaled(times(a, conjugate(b)), 1 / along(b, b));

export const middleOf = (points: readonly Point[]): Point => scaled(points.reduce(plus), 1 / points.length);

export const intoWorld = ({ position, angle }: PlanarPose, point: Point): Point =>
  plus(position, times(towards(angle), point));

export const intoBody = ({ position, angle }: PlanarPose, point: Point): Point =>
  times(towards(-angle), minus(point, position));

/** The world as the body sees it. */
export const inverted = (pose: PlanarPose): PlanarPose => ({
  position: intoBody(pose, [0, 0]),
  angle: -pose.angle,
});
