/* What the symmetric 3-RRR and the NaVARo share: two equilateral triangles, joined by three legs of two links. */
import { across, minus, type Point, scaled, towards } from '../../../../four-bar/dyads/plane';
import type { Vec3 } from '../../../../geometry/vector';
import { toRadians } from '../../../../math/angle';
import { hingedAt, type Leg, legType } from '../legs/leg';

export interface Triangles {
  readonly baseRadius: number;
  readonly platformRadius: number;
  readonly proximal: number;
  readonly distal: number;
  /** Where the corners of both triangles lie, in degrees. */
  readonly bearings: readonly number[];
}

export function legsBetween(triangles: Triangles, typeOf: (leg: number) => string): Leg[] {
  const { baseRadius, platformRadius, proximal, distal, bearings } = triangles;
  return bearings.map((bearing, leg) => ({
    type: legType(typeOf(leg)),
    base: hingedAt(scaled(towards(toRadians(bearing)), baseRadius), proximal),
    platform: hingedAt(scaled(towards(toRadians(bearing)), platformRadius), distal),
    stroke: 0,
  }));
}

/** Whether the legs reach at all. The longest span is least when the triangles are centred and aligned. */
export const reaches = ({ baseRadius, platformRadius, proximal, distal }: Triangles): boolean =>
  Math.abs(baseRadius - platformRadius) < proximal + distal;

/** A row of A: the force along the line from `from` to the platform's corner `tip`, and its moment about `centre`. */
export function forceRow(from: Point, tip: Point, centre: Point): Vec3 {
  const force = minus(tip, from);
  return [...force, across(minus(tip, centre), force)];
}

/** The leg's entry of B, whose sign is its working mode. */
export const bendOf = (foot: Point, knee: Point, tip: Point): number =>
  across(minus(knee, foot), minus(tip, knee));
