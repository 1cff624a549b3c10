/*
 * The two bars at one pin. Their joint makes a full turn, so they come closest when it has folded them into one
 * half plane through its axis. That is a drawing in two dimensions, and needs no samples.
 */
import { type Line, pointAlong } from '../../geometry/line';
import { SegmentPair } from '../../geometry/segment';
import { advance, dot, length, subtract } from '../../geometry/vector';
import { type Contact, jointOf, type Layout } from './layout';

/** A bar's far end in the half plane, and how fast it moves there as its station slides. */
interface FarEnd {
  readonly station: number;
  readonly radius: number;
  readonly height: number;
  readonly radiusRate: number;
  readonly heightRate: number;
}

/** Bars that nearly lie along the axis would ask for an endless pin; this is the longest that a guess gets. */
const LONGEST_PIN = 4;

const folded = new SegmentPair();

export function elbowContact(axes: readonly Line[], layout: Layout, joint: number): Contact {
  const before = farEnd(axes, layout, joint, -1);
  const after = farEnd(axes, layout, joint, 2);
  folded.setEnd(0, [0, layout[2 * joint], 0]);
  folded.setEnd(1, [before.radius, before.height, 0]);
  folded.setEnd(2, [0, layout[2 * joint + 1], 0]);
  folded.setEnd(3, [after.radius, after.height, 0]);
  const distance = Math.sqrt(folded.measure());
  const { offset, shares } = folded;
  const outward = offset[0] / (distance || 1);
  const upward = offset[1] / (distance || 1);
  return {
    distance,
    stations: [2 * joint, before.station, 2 * joint + 1, after.station],
    slopes: [
      -(1 - shares[0]) * upward,
      -shares[0] * (outward * before.radiusRate + upward * before.heightRate),
      (1 - shares[1]) * upward,
      shares[1] * (outward * after.radiusRate + upward * after.heightRate),
    ],
  };
}

/** About the shortest pin, signed, that keeps the two bars apart: the bar that climbs more steeply goes on top. */
export function naturalPin(axes: readonly Line[], layout: Layout, joint: number): number {
  const before = farEnd(axes, layout, joint, -1);
  const after = farEnd(axes, layout, joint, 2);
  const first = Math.atan2(before.height - layout[2 * joint], before.radius);
  const second = Math.atan2(after.height - layout[2 * joint + 1], after.radius);
  // When both climb or both fall, the flatter one passes the other's foot at a slant.
  const slant = first * second > 0 ? Math.min(Math.abs(first), Math.abs(second)) : 0;
  return (second < first ? -1 : 1) * Math.min(LONGEST_PIN, 1 / Math.cos(slant));
}

/** `step` counts stations round the loop from the joint's first. */
function farEnd(axes: readonly Line[], layout: Layout, joint: number, step: number): FarEnd {
  const station = (2 * joint + step + layout.length) % layout.length;
  const axis = axes[joint];
  const rail = axes[jointOf(station)];
  const offset = subtract(pointAlong(rail, layout[station]), axis.point);
  const height = dot(offset, axis.direction);
  const spoke = advance(offset, axis.direction, -height);
  const radius = length(spoke);
  const radiusRate = dot(spoke, rail.direction) / (radius || 1);
  return { station, radius, height, radiusRate, heightRate: dot(axis.direction, rail.direction) };
}
