/*
 * A footprint is how far a part reaches in each of a fixed round of directions on the bed, which gives a convex
 * polygon round its shadow. Turning it by whole steps only shifts the list.
 */
import type { Point2 } from '../../../geometry/solid/shape';
import { anglesRoundTurn } from '../../../math/angle';

export type Footprint = readonly number[];

export const STEPS = 120;
const DIRECTIONS = anglesRoundTurn(STEPS).map((angle): Point2 => [Math.cos(angle), Math.sin(angle)]);
const [EAST, NORTH, WEST, SOUTH] = [0, 1, 2, 3].map((quarter) => (quarter * STEPS) / 4);

/** Rows tried across a bed. */
const ROWS = 100;

export function footprintOf(shadow: readonly Point2[]): Footprint {
  return DIRECTIONS.map(([x, y]) =>
    shadow.reduce((most, [u, v]) => Math.max(most, u * x + v * y), -Infinity),
  );
}

export const turnedBy = (footprint: Footprint, steps: number): Footprint =>
  footprint.map((_, index) => footprint[(index - steps + STEPS) % STEPS]);

export const shiftedBy = (footprint: Footprint, [x, y]: Point2): Footprint =>
  footprint.map((reach, index) => reach + DIRECTIONS[index][0] * x + DIRECTIONS[index][1] * y);

/** The room to spare on an empty bed, in the tighter direction. It is negative for a part that juts out. */
export function spareOn(footprint: Footprint, [width, depth]: Point2): number {
  return Math.min(width - footprint[EAST] - footprint[WEST], depth - footprint[NORTH] - footprint[SOUTH]);
}

export function centredOn(footprint: Footprint, [width, depth]: Point2): Point2 {
  return [(width - footprint[EAST] + footprint[WEST]) / 2, (depth - footprint[NORTH] + footprint[SOUTH]) / 2];
}

/** The first shift, by rows from the front left, that leaves `gap` to the others and half of it to the edges. */
export function freePlace(
  footprint: Footprint,
  others: readonly Footprint[],
  [width, depth]: Point2,
  gap: number,
): Point2 | undefined {
  const [left, right] = [gap / 2 + footprint[WEST], width - gap / 2 - footprint[EAST]];
  const [front, back] = [gap / 2 + footprint[SOUTH], depth - gap / 2 - footprint[NORTH]];
  for (let y = front; y <= back; y += depth / ROWS) {
    const barred = others.map((other) => barredStretch(footprint, other, y, gap)).sort((a, b) => a[0] - b[0]);
    const x = barred.reduce((free, [from, to]) => (from < free && free < to ? to : free), left);
    if (x <= right) return [x, y];
  }
  return undefined;
}

/** The shifts along x, at this y, for which no direction parts the two by the gap. */
function barredStretch(footprint: Footprint, other: Footprint, y: number, gap: number): Point2 {
  let [from, to] = [-Infinity, Infinity];
  for (let index = 0; index < STEPS; index++) {
    const [cosine, sine] = DIRECTIONS[index];
    const room = other[index] + footprint[(index + WEST) % STEPS] + gap - sine * y;
    if (index === NORTH || index === SOUTH) {
      if (room <= 0) return [0, 0];
    } else if (cosine > 0) to = Math.min(to, room / cosine);
    else from = Math.max(from, room / cosine);
  }
  return [from, to];
}
