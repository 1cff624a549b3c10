/* The arcs of G2 and G3, in the two coordinates of their plane. */
import { TURN, withinTurn } from '../../../math/angle';
import { FormulaError, type Span } from '../../../math/formula/expression';
import { cos, product, sin, sum, type Term } from '../../../math/terms/term';
import { evenly } from '../path';

export type Flat = readonly [number, number];

export interface Arc {
  readonly start: Flat;
  readonly end: Flat;
  readonly clockwise: boolean;
}

/** Programs round their numbers, so an arc's two radii may differ by this share, and it is then a slight spiral. */
const RADIUS_SLACK = 5e-3;
/** Ends nearer than this share of the radius are one, and make a whole circle. */
const CLOSED = 1e-9;

/** A negative radius asks for more than half a turn. */
export function centreByRadius({ start, end, clockwise }: Arc, radius: number, span: Span): Flat {
  const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
  const chord = Math.hypot(dx, dy);
  if (chord === 0)
    throw new FormulaError('R cannot give a whole circle. Give its centre by I, J or K.', span);
  if (chord / 2 > Math.abs(radius) * (1 + RADIUS_SLACK))
    throw new FormulaError('This radius is too small to join the arc’s ends.', span);
  const side = clockwise === radius > 0 ? -1 : 1;
  const lean = (side * Math.sqrt(Math.max(0, radius ** 2 - chord ** 2 / 4))) / chord;
  return [start[0] + dx / 2 - lean * dy, start[1] + dy / 2 + lean * dx];
}

/** For t from `index` to `index + 1`. */
export function arcTerms({ start, end, clockwise }: Arc, centre: Flat, index: number, span: Span): Term[] {
  const [first, last] = [start, end].map(([x, y]) => ({
    radius: Math.hypot(x - centre[0], y - centre[1]),
    angle: Math.atan2(y - centre[1], x - centre[0]),
  }));
  if (first.radius === 0) throw new FormulaError('An arc needs a centre, by I, J or K, or a radius R.', span);
  if (Math.abs(first.radius - last.radius) > RADIUS_SLACK * first.radius)
    throw new FormulaError('The arc’s ends are not equally far from its centre.', span);
  const way = clockwise ? -1 : 1;
  const isWhole = Math.hypot(end[0] - start[0], end[1] - start[1]) <= CLOSED * first.radius;
  const sweep = way * (isWhole ? TURN : withinTurn(way * (last.angle - first.angle)));
  const radius = evenly(first.radius, last.radius, index);
  const angle = evenly(first.angle, first.angle + sweep, index);
  return [sum(centre[0], product(radius, cos(angle))), sum(centre[1], product(radius, sin(angle)))];
}
