import { advance, dot, subtract, type Vec3 } from './vector';

/** A directed line. `direction` has length 1, and places along the line are measured from `point`. */
export interface Line {
  readonly point: Vec3;
  readonly direction: Vec3;
}

export const pointAlong = (line: Line, place: number): Vec3 => advance(line.point, line.direction, place);

/** The place on the line that is nearest to the point. */
export const placeNearest = (line: Line, point: Vec3): number =>
  dot(subtract(point, line.point), line.direction);
