/*
 * Coordinates in which each pose is a linear condition on a dyad, after the circle constraint of Hayes,
 * Zsombor-Murray and Chen, "Unified kinematic analysis of general planar parallel manipulators" (2004).
 *
 * In complex numbers, a pose carries the point m of the first pose to m + w + d m, with d = exp(i turn) - 1. It
 * stays as far from m + u as it was if
 *
 *     |w|² + 2 Re(w̄ d m) - 2 Re(w̄ u) + |d|² a + 2 Im(d) b = 0,   a = |m|² + Re(m ū),   b = Im(m ū).
 *
 * So a dyad is a point (1 : m : u : a : b) on two quadrics, and a slider is one whose first coordinate is 0.
 * The origin is the point that moves least, and w, u and d are scaled to size 1. That makes the conditioning
 * independent of the units, of both frames' origins, and of how little the body turns.
 */
import type { Vec3 } from '../../geometry/vector';
import { inner } from '../../math/orthonormal';
import type { Conic } from './conics';
import type { CrankDyad, HingedDyad } from './dyad';
import {
  across,
  along,
  conjugate,
  intoBody,
  intoWorld,
  leftOf,
  minus,
  norm,
  over,
  type PlanarPose,
  plus,
  type Point,
  scaled,
  times,
  towards,
} from './plane';

/** Seven numbers, up to a common factor. */
export type Coordinates = ArrayLike<number>;

export interface Chart {
  readonly poses: readonly PlanarPose[];
  /** In the world, at the first pose. */
  readonly origin: Point;
  /** The root mean square of the origin's shifts from the first pose. */
  readonly size: number;
  /** The same of the turns, as chords of the unit circle. */
  readonly turn: number;
  /** One for each pose after the first. */
  readonly conditions: readonly Coordinates[];
}

/** Turns below this are none, and so are shifts below this part of those of the body's frame. */
const STILL = 1e-10;

const rootMeanSquare = (points: readonly Point[]): number =>
  Math.sqrt(points.reduce((sum, point) => sum + along(point, point), 0) / points.length);

/** A body that never turns, or only turns about one point, has no chart. */
export function chartOf(poses: readonly PlanarPose[]): Chart | 'translation' | 'one-pivot' {
  const [first, ...others] = poses;
  const chords = others.map(({ angle }): Point => {
    const half = (angle - first.angle) / 2;
    return scaled(leftOf(towards(half)), 2 * Math.sin(half));
  });
  const turn = rootMeanSquare(chords);
  if (turn < STILL) return 'translation';
  const steps = others.map(({ position }) => minus(position, first.position));
  const pull = steps.map((step, k) => times(conjugate(chords[k]), step)).reduce(plus);
  const offset = scaled(pull, -1 / (others.length * turn ** 2));
  const shifts = steps.map((step, k) => plus(step, times(chords[k], offset)));
  const size = rootMeanSquare(shifts);
  if (size <= STILL * rootMeanSquare(steps) + 4 * Number.EPSILON * norm(first.position)) return 'one-pivot';

  const conditions = shifts.map((shift, k) => {
    const [w, d] = [scaled(shift, 1 / size), scaled(chords[k], 1 / turn)];
    return [along(w, w), 2 * along(w, d), -2 * across(w, d), -2 * w[0], -2 * w[1], along(d, d), 2 * d[1]];
  });
  return { poses, origin: plus(first.position, offset), size, turn, conditions };
}

/** The two quadrics, within the plane that three points span. */
export function conicsIn({ turn }: Chart, plane: readonly Coordinates[]): readonly [Conic, Conic] {
  const conic = (form: (p: Coordinates, q: Coordinates) => number): Conic => {
    const entry = (i: number, j: number): number => form(plane[i], plane[j]) + form(plane[j], plane[i]);
    const row = (i: number): Vec3 => [entry(i, 0), entry(i, 1), entry(i, 2)];
    return [row(0), row(1), row(2)];
  };
  return [
    conic((p, q) => p[0] * q[5] - p[1] * (q[1] + turn * q[3]) - p[2] * (q[2] + turn * q[4])),
    conic((p, q) => p[0] * q[6] - p[2] * q[3] + p[1] * q[4]),
  ];
}

const outOfChart = ({ origin, size, turn }: Chart, point: Point): Point =>
  plus(origin, scaled(point, size / turn));

const intoChart = ({ origin, size, turn }: Chart, point: Point): Point =>
  scaled(minus(point, origin), turn / size);

export function crankOf(chart: Chart, q: Coordinates): CrankDyad {
  const hinge = outOfChart(chart, [q[1] / q[0], q[2] / q[0]]);
  const arm = scaled([q[3], q[4]], chart.size / q[0]);
  return { type: 'RR', fixed: plus(hinge, arm), moving: intoBody(chart.poses[0], hinge), radius: norm(arm) };
}

/** Each pivot by a formula that holds when the other has gone to infinity. */
export function finitePivots(chart: Chart, q: Coordinates): { moving: Point; fixed: Point } {
  const product: Point = [q[5], chart.turn * q[6]];
  const centre: Point = [q[1] + chart.turn * q[3], q[2] + chart.turn * q[4]];
  return {
    moving: intoBody(chart.poses[0], outOfChart(chart, over(product, conjugate(centre)))),
    fixed: outOfChart(chart, conjugate(over(product, [q[1], q[2]]))),
  };
}

function coordinatesOf(chart: Chart, dyad: HingedDyad): Coordinates {
  const hinge = intoWorld(chart.poses[0], dyad.moving);
  const m = intoChart(chart, hinge);
  const weight = dyad.type === 'RR' ? 1 : 0;
  const u =
    dyad.type === 'RR' ? scaled(minus(dyad.fixed, hinge), 1 / chart.size) : leftOf(towards(dyad.line.angle));
  return [weight, ...scaled(m, weight), ...u, weight * along(m, m) + chart.turn * along(m, u), across(u, m)];
}

/** The sine of the angle between two sets of coordinates. */
export function separation(p: Coordinates, q: Coordinates): number {
  return Math.sqrt(Math.max(0, 1 - inner(p, q) ** 2 / (inner(p, p) * inner(q, q))));
}

/** From 0 to 1. A very long crank is near to a slider, and through it to the crank on the other side. */
export const unlikeness = (chart: Chart, one: HingedDyad, other: HingedDyad): number =>
  separation(coordinatesOf(chart, one), coordinatesOf(chart, other));

/** The condition that the fixed pivot lies on the line through `point` across `normal`. */
export function pivotOnLine(chart: Chart, point: Point, normal: Point): Coordinates {
  return [-along(normal, intoChart(chart, point)), ...normal, ...scaled(normal, chart.turn), 0, 0];
}

export const IS_SLIDING: Coordinates = [1, 0, 0, 0, 0, 0, 0];
