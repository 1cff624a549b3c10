/* How near a segment on one link comes to a body on another. It is an estimate: only prove.ts gives a bound. */
import { movePoint, type Pose } from '../../geometry/pose';
import { angleBetween, rotate } from '../../geometry/quaternion';
import { distance, UNIT_AXES, type Vec3 } from '../../geometry/vector';
import type { Gauge } from './gauge';

/** Over a larger turn than this, in radians, three readings say too little of what lies between them. */
const SMOOTH_TURN = 0.9;
/** A half of a stretch bows from its chord by at most this share of what the whole does: a quarter, but for kinks. */
const BOW_OF_A_HALF = 0.5;
/** A stretch is left alone unless it may beat the least distance so far by this share. */
const PRECISION = 0.003;

/** For each sample of the passage in hand, the offset that the gauge read there, and its distance. */
let readings = new Float64Array(0);

/** One link's motion through the cycle, as seen from another. */
export class Passage {
  /** The furthest that the moving link carries `centre` from its place at home. */
  readonly drift: number = 0;
  /** For each sample, the images of the three unit vectors and of the origin. */
  private readonly frames: Float64Array;
  /** Up to each sample, the angle turned through and the way gone by `centre`. */
  private readonly turns: Float64Array;
  private readonly shifts: Float64Array;
  /** The ends of the segment in hand, their greater distance from `centre`, and the least distance so far. */
  private readonly segment = new Float64Array(6);
  private lever = 0;
  private least = 0;

  constructor(
    poses: readonly Pose[],
    private readonly centre: Vec3,
  ) {
    this.frames = new Float64Array(12 * poses.length);
    this.turns = new Float64Array(poses.length);
    this.shifts = new Float64Array(poses.length);
    if (readings.length < 4 * poses.length) readings = new Float64Array(4 * poses.length);
    let before = centre;
    for (let sample = 0; sample < poses.length; sample++) {
      const { quaternion, position } = poses[sample];
      for (let k = 0; k < 3; k++) this.frames.set(rotate(quaternion, UNIT_AXES[k]), 12 * sample + 3 * k);
      this.frames.set(position, 12 * sample + 9);
      if (sample === 0) continue;
      const moved = movePoint(poses[sample], centre);
      this.turns[sample] = this.turns[sample - 1] + angleBetween(poses[sample - 1].quaternion, quaternion);
      this.shifts[sample] = this.shifts[sample - 1] + distance(before, moved);
      this.drift = Math.max(this.drift, distance(moved, centre));
      before = moved;
    }
  }

  /** The least that the gauge reads through the cycle, up to `cap`. Anything below `enough` ends the search. */
  nearest(from: Vec3, to: Vec3, gauge: Gauge, cap: number, enough: number = -Infinity): number {
    for (let k = 0; k < 3; k++) {
      this.segment[k] = from[k];
      this.segment[3 + k] = to[k];
    }
    this.lever = Math.max(distance(from, this.centre), distance(to, this.centre));
    this.least = cap;
    const last = this.turns.length - 1;
    this.read(gauge, 0);
    for (let k = 0; k < 4; k++) readings[4 * last + k] = readings[k];
    this.search(gauge, 0, last, Infinity, enough);
    return this.least;
  }

  /** Halves a stretch until the segment is too slow to come nearer in it, or the offset changes evenly enough. */
  private search(gauge: Gauge, first: number, last: number, bow: number, enough: number): void {
    if (this.least < enough) return;
    const turn = this.turns[last] - this.turns[first];
    const travel = this.shifts[last] - this.shifts[first] + turn * this.lever;
    const wanted = this.least - PRECISION * Math.abs(this.least);
    if (readings[4 * first + 3] + readings[4 * last + 3] - travel >= 2 * wanted) return;
    if (last - first === 1) {
      this.least = Math.min(this.least, leastOnChord(4 * first, 4 * last));
      return;
    }
    if (bow < Infinity && leastOnChord(4 * first, 4 * last) - bow >= wanted) return;
    const middle = (first + last) >> 1;
    this.read(gauge, middle);
    const bowOfHalves = turn > SMOOTH_TURN ? Infinity : BOW_OF_A_HALF * bowOf(first, middle, last);
    this.search(gauge, first, middle, bowOfHalves, enough);
    this.search(gauge, middle, last, bowOfHalves, enough);
  }

  // prettier-ignore
  private read(gauge: Gauge, sample: number): void {
    const { frames, segment } = this;
    const { ends, offset } = gauge;
    for (let k = 0, at = 12 * sample; k < 3; k++, at++) {
      const x = frames[at], y = frames[at + 3], z = frames[at + 6], shift = frames[at + 9];
      ends[k] = x * segment[0] + y * segment[1] + z * segment[2] + shift;
      ends[3 + k] = x * segment[3] + y * segment[4] + z * segment[5] + shift;
    }
    const reading = (readings[4 * sample + 3] = gauge.read());
    for (let k = 0; k < 3; k++) readings[4 * sample + k] = offset[k];
    if (reading < this.least) this.least = reading;
  }
}

/** The shortest that the offset gets on going straight from one reading to another. */
function leastOnChord(a: number, b: number): number {
  const [start, end] = [readings[a + 3], readings[b + 3]];
  const along =
    readings[a] * readings[b] + readings[a + 1] * readings[b + 1] + readings[a + 2] * readings[b + 2];
  const nearer = Math.min(start, end);
  if (nearer <= 0 || along >= nearer * nearer) return nearer;
  const squared = (start * start * end * end - along * along) / (start * start + end * end - 2 * along);
  return Math.sqrt(Math.max(0, squared));
}

/** How far the middle offset lies from the mean of the other two. */
function bowOf(first: number, middle: number, last: number): number {
  let squared = 0;
  for (let k = 0; k < 3; k++) {
    const bow = readings[4 * middle + k] - (readings[4 * first + k] + readings[4 * last + k]) / 2;
    squared += bow * bow;
  }
  return Math.sqrt(squared);
}
