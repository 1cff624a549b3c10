/*
 * The gap of one pair at an instant, and a lower bound on it over a span.
 *
 * For any vector n no longer than 1, two segments are at least as far apart as the least n · (q - p) over their
 * ends p and q. Let n go evenly from the direction of closest approach at the span's start to that at its end, and
 * let each moving end go evenly along its chord. Then n · (q - p) is a parabola, whose least value is known. What
 * remains is how far an end can stray from its chord. All that is given away shrinks with the square of the span.
 */
import { segmentOffset } from '../../geometry/segment';
import { cross, dot, length, subtract, unit, type Vec3 } from '../../geometry/vector';
import type { Capsule } from '../bodies';
import type { Encounter } from './encounter';
import type { Instant, Span } from './span';

/** An end of the moving capsule, with its distance from each axis of the chain. */
interface MovedEnd {
  readonly point: Vec3;
  readonly levers: readonly number[];
}

/** A pair at one instant, in the frame of its still capsule. */
export interface Sighting {
  readonly gap: number;
  /** The direction of closest approach; zero where the centre lines cross. */
  readonly normal: Vec3;
  readonly from: MovedEnd;
  readonly to: MovedEnd;
}

export function sight(encounter: Encounter, instant: Instant): Sighting {
  const { still, moving } = encounter;
  const from = moveEnd(encounter, moving.from, instant);
  const to = moveEnd(encounter, moving.to, instant);
  const offset = segmentOffset(still.from, still.to, from.point, to.point);
  return { gap: length(offset) - still.radius - moving.radius, normal: unit(offset), from, to };
}

/** No gap in the span is smaller, given the sightings at its two ends. */
export function gapBound(encounter: Encounter, span: Span, start: Sighting, end: Sighting): number {
  const { still, moving, spindle, splay } = encounter;
  // Joints move points at right angles to their axes, so a normal along the axes feels no straying.
  const tilt = Math.max(length(cross(start.normal, spindle)), length(cross(end.normal, spindle)));
  const exposure = Math.min(1, tilt + splay);

  const apart = Math.min(
    separation(still, start, end, 'from') - exposure * straying(encounter, span, start.from),
    separation(still, start, end, 'to') - exposure * straying(encounter, span, start.to),
  );
  return Math.max(0, apart) - still.radius - moving.radius;
}

/** How far one moving end stays beyond both still ends, along the changing normal, if it keeps to its chord. */
function separation(still: Capsule, start: Sighting, end: Sighting, which: 'from' | 'to'): number {
  const first = start[which].point;
  const last = end[which].point;
  return Math.min(
    leastProduct(start.normal, end.normal, subtract(first, still.from), subtract(last, still.from)),
    leastProduct(start.normal, end.normal, subtract(first, still.to), subtract(last, still.to)),
  );
}

/** Rodrigues' formula for each joint in turn, written out because the proof spends its time here. */
// prettier-ignore
function moveEnd({ chain }: Encounter, home: Vec3, instant: Instant): MovedEnd {
  let x = home[0], y = home[1], z = home[2];
  const levers: number[] = [];
  for (const { joint, axis: { point, direction: d } } of chain) {
    const { cosine, sine } = instant.joints[joint];
    const rx = x - point[0], ry = y - point[1], rz = z - point[2];
    const vx = d[1] * rz - d[2] * ry, vy = d[2] * rx - d[0] * rz, vz = d[0] * ry - d[1] * rx;
    x += sine * vx + (1 - cosine) * (d[1] * vz - d[2] * vy);
    y += sine * vy + (1 - cosine) * (d[2] * vx - d[0] * vz);
    z += sine * vz + (1 - cosine) * (d[0] * vy - d[1] * vx);
    levers.push(Math.sqrt(vx * vx + vy * vy + vz * vz));
  }
  return { point: [x, y, z], levers };
}

/**
 * A bound on an end's distance from the point that goes evenly along its chord. Were all joints to turn evenly,
 * that would be an eighth of its largest acceleration; each joint's lag adds to it in proportion to its lever.
 */
function straying({ chain }: Encounter, { sweeps, lags }: Span, { levers }: MovedEnd): number {
  let travel = 0;
  let acceleration = 0;
  let lagging = 0;
  for (let i = 0; i < chain.length; i++) {
    const { joint } = chain[i];
    // The joints nearer to the end can lengthen this lever by no more than they move the end.
    const lever = levers[i] + travel;
    acceleration += sweeps[joint] * (sweeps[joint] * lever + 2 * travel);
    lagging += lags[joint] * lever;
    travel += sweeps[joint] * lever;
  }
  // A lone joint's own angle can serve as the clock, and by that clock it never lags.
  return acceleration / 8 + (chain.length > 1 ? lagging : 0);
}

/** The least dot product of a vector that goes evenly from a0 to a1 with one that goes from b0 to b1. */
function leastProduct(a0: Vec3, a1: Vec3, b0: Vec3, b1: Vec3): number {
  const first = dot(a0, b0);
  const last = dot(a1, b1);
  const control = (dot(a0, b1) + dot(a1, b0)) / 2;
  if (control >= Math.min(first, last)) return Math.min(first, last);
  return first - (first - control) ** 2 / (first - control + (last - control));
}
