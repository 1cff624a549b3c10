/* A path in time. Each piece runs from rest to rest by the quintic law, since a corner needs a stop. */
import { type Jet, quintic } from '../../../linkage/drive/trajectory/profiles';
import { signedAngle } from '../../../math/angle';
import { norm, type Vector } from '../../../math/dense/matrix';
import { differentiate } from '../../../math/terms/differentiate';
import { evaluate, record } from '../../../math/terms/tape';
import type { Variable } from '../../model/robot';
import { type Refusal, refuse } from '../../model/setting';
import { type Path, type Piece, T } from '../../paths/path';
import { cornersOf } from './corners';

/** One move from rest to rest. */
export interface Stroke {
  /** Each pose variable with its derivatives by the share of the stroke. Undefined where a formula has none. */
  readonly at: (share: number) => readonly Jet[] | undefined;
  /** In the design's unit, with an angle counted as its arc at the robot's size. */
  readonly length: number;
  readonly feed?: number;
}

export interface Instant {
  readonly time: number;
  /** With derivatives by time. */
  readonly pose: readonly Jet[];
  /** The index of its stroke. */
  readonly stroke: number;
}

export interface Scale {
  readonly variables: readonly Variable[];
  readonly size: number;
}

const CHORDS = 16;
/** With ten steps, one falls within 0.3 % of the quintic's peak acceleration, and one on its peak speed. */
const FEWEST_STEPS = 10;
const PEAK_RATE = quintic(0.5)[1];
/** Ends this near, as a share of the path's length, meet. It allows for a typed 6.2832 in place of 2π. */
const MEETING = 1e-4;

/** A jump in the slope below this share of the mean slope is no corner. It is about half a degree. */
const KINK = 1e-2;

const weighed = ({ variables, size }: Scale, change: Vector): number =>
  norm(change.map((value, i) => (variables[i].quantity === 'length' ? value : size * value)));

function strokeOf({ from, to, pose, feed, rapid }: Piece, scale: Scale): Stroke {
  const slopes = differentiate(pose, T);
  const tape = record([...pose, ...slopes, ...differentiate(slopes, T)], [T]);
  const [span, count] = [to - from, pose.length];
  function at(share: number): Jet[] | undefined {
    const found = evaluate(tape, [from + share * span]);
    return found && pose.map((_, i) => [found[i], span * found[count + i], span ** 2 * found[2 * count + i]]);
  }
  let length = 0;
  for (let chord = 0.5; chord < CHORDS; chord++)
    length += weighed(scale, at(chord / CHORDS)?.map(([, slope]) => slope) ?? []) / CHORDS;
  return { at, length, feed: rapid ? undefined : feed };
}

/** One for each smooth part of each piece, but for those that go nowhere. */
export function strokesOf({ form, pieces }: Path, scale: Scale): Stroke[] {
  const strokes = pieces.map((piece) => strokeOf(piece, scale)).filter(({ length }) => length > 0);
  return form === 'formulas' ? strokes.flatMap((stroke) => smoothParts(stroke, scale)) : strokes;
}

function smoothParts(stroke: Stroke, scale: Scale): Stroke[] {
  const corners = cornersOf(stroke.at, (change) => weighed(scale, change), KINK * stroke.length);
  const starts = [0, ...corners.map(([, after]) => after)];
  return starts
    .map((from, k) => partOf(stroke, from, corners.at(k)?.[0] ?? 1))
    .filter(({ length }) => length > MEETING * stroke.length);
}

/** Between two shares of a stroke. */
export const partOf = (stroke: Stroke, from: number, to: number): Stroke => ({
  feed: stroke.feed,
  length: (to - from) * stroke.length,
  at: (share) =>
    stroke
      .at(from + share * (to - from))
      ?.map(([value, slope, bend]) => [value, (to - from) * slope, (to - from) ** 2 * bend]),
});

const lengthOf = (strokes: readonly Stroke[]): number =>
  strokes.reduce((total, { length }) => total + length, 0);

/** How far the end is from the start, in the pose (order 0) or in one of its derivatives, as a share of the length. */
function gapOf(strokes: readonly Stroke[], scale: Scale, order: number): number {
  const [first, last] = [strokes[0].at(0), strokes[strokes.length - 1].at(1)];
  if (!first || !last) return Infinity;
  const change = first.map((jet, i) => last[i][order] - jet[order]);
  return (
    weighed(
      scale,
      change.map((value, i) => (order === 0 && scale.variables[i].wraps ? signedAngle(value) : value)),
    ) / lengthOf(strokes)
  );
}

export const isClosed = (strokes: readonly Stroke[], scale: Scale): boolean =>
  gapOf(strokes, scale, 0) <= MEETING;

/** A closed path, begun this share of the way round. One smooth loop stays one stroke. */
export function begunAt(strokes: readonly Stroke[], scale: Scale, start: number): readonly Stroke[] {
  if (start % 1 === 0) return strokes;
  const [loop] = strokes;
  if (strokes.length === 1 && gapOf(strokes, scale, 1) <= KINK)
    return [{ ...loop, at: (share) => loop.at((share + start) % 1) }];
  let [index, left] = [0, start * lengthOf(strokes)];
  while (index + 1 < strokes.length && left >= strokes[index].length) left -= strokes[index++].length;
  const [cut, share] = [strokes[index], left / strokes[index].length];
  return [
    partOf(cut, share, 1),
    ...strokes.slice(index + 1),
    ...strokes.slice(0, index),
    partOf(cut, 0, share),
  ].filter(({ length }) => length > MEETING * cut.length);
}

/**
 * Each stroke's seconds. With feeds, it peaks at its own, and a rapid move at the highest; without, all strokes have
 * about the same peak acceleration and take a second together. A `duration` above 0 stretches the whole to that.
 */
export function secondsOf(strokes: readonly Stroke[], duration: number): number[] {
  const fastest = strokes.reduce((most, { feed = 0 }) => Math.max(most, feed), 0);
  const own = strokes.map(({ length, feed }) =>
    fastest > 0 ? (PEAK_RATE * length) / (feed || fastest) : Math.sqrt(length),
  );
  const total = own.reduce((a, b) => a + b);
  const wanted = duration || (fastest > 0 ? total : 1);
  return own.map((seconds) => wanted * (seconds / total));
}

/** About `steps` of them, even in time within each stroke, with every stop among them. */
export function instantsOf(strokes: readonly Stroke[], seconds: Vector, steps: number): Instant[] | Refusal {
  const total = seconds.reduce((a, b) => a + b);
  const instants: Instant[] = [];
  let begun = 0;
  for (const [index, stroke] of strokes.entries()) {
    const span = seconds[index];
    const count = Math.max(FEWEST_STEPS, 2 * Math.round((steps * span) / total / 2));
    for (let step = index === 0 ? 0 : 1; step <= count; step++) {
      const [share, rate, acceleration] = quintic(step / count);
      const time = begun + (span * step) / count;
      const pose = stroke
        .at(share)
        ?.map(([value, slope, bend]): Jet => [
          value,
          (slope * rate) / span,
          (bend * rate ** 2 + slope * acceleration) / span ** 2,
        ]);
      if (!pose)
        return refuse(
          `A formula of the path, or its slope, has no value ${Math.round(100 * share)} % of the way along.`,
          'path',
        );
      instants.push({ time, pose, stroke: index });
    }
    begun += span;
  }
  return instants;
}

export const shiftedBy = (instants: readonly Instant[], shift: Vector): Instant[] =>
  instants.map((instant) => ({
    ...instant,
    pose: instant.pose.map(([value, rate, acceleration], i) => [value + shift[i], rate, acceleration]),
  }));
