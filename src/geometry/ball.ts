import { add, advance, distance, scale, subtract, type Vec3 } from './vector';

export interface Ball {
  readonly centre: Vec3;
  readonly radius: number;
}

/** The ball about the middle of the points' bounding box that holds them all; of radius 1 if they coincide. */
export function ballAround(points: readonly Vec3[]): Ball {
  const corner = (pick: (a: number, b: number) => number): Vec3 =>
    points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1]), pick(a[2], b[2])]);
  const centre = scale(add(corner(Math.min), corner(Math.max)), 0.5);
  return { centre, radius: points.reduce((most, point) => Math.max(most, distance(point, centre)), 0) || 1 };
}

/** Coordinates in which the ball is the unit ball, and back. */
export const intoBall = ({ centre, radius }: Ball, point: Vec3): Vec3 =>
  scale(subtract(point, centre), 1 / radius);
export const outOfBall = ({ centre, radius }: Ball, point: Vec3): Vec3 => advance(centre, point, radius);
