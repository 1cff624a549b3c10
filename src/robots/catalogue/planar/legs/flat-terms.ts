/* Points of the plane whose coordinates are terms. */
import { atan2, cos, minus, product, sin, square, sum, type Term } from '../../../../math/terms/term';

export type TermPoint = readonly [x: Term, y: Term];

const shifted = (a: TermPoint, b: TermPoint): TermPoint => [sum(a[0], b[0]), sum(a[1], b[1])];
export const between = (from: TermPoint, to: TermPoint): TermPoint => [
  minus(to[0], from[0]),
  minus(to[1], from[1]),
];
export const squaredNorm = ([x, y]: TermPoint): Term => sum(square(x), square(y));
export const headingOf = ([x, y]: TermPoint): Term => atan2(y, x);

/** The point at a distance from `start`, along a heading. */
export const stepped = (start: TermPoint, distance: Term, heading: Term): TermPoint =>
  shifted(start, [product(distance, cos(heading)), product(distance, sin(heading))]);

/** How far a vector leads along a heading. */
export const ahead = ([x, y]: TermPoint, heading: Term): Term =>
  sum(product(x, cos(heading)), product(y, sin(heading)));

/** How far a vector leads to the left of a heading. */
export const aside = ([x, y]: TermPoint, heading: Term): Term =>
  minus(product(y, cos(heading)), product(x, sin(heading)));

const turned = ([x, y]: TermPoint, angle: Term): TermPoint => [
  minus(product(x, cos(angle)), product(y, sin(angle))),
  sum(product(x, sin(angle)), product(y, cos(angle))),
];

/** A point of the platform in the base's frame, at the pose (x, y, phi). */
export const inBase = (point: TermPoint): TermPoint => shifted(['x', 'y'], turned(point, 'phi'));

/** A point of the base in the platform's frame. */
export function inPlatform(point: TermPoint): TermPoint {
  const arm = between(['x', 'y'], point);
  return [ahead(arm, 'phi'), aside(arm, 'phi')];
}
