/* How near a segment on one link comes to a body on another. It is an estimate: only prove.ts gives a bound. */
import { movePoint, type Pose } from '../../geometry/pose';
import { angleBetween, rotate } from '../../geometry/quaternion';
import { distance, UNIT_AXES, type Vec3 } from '../../geometry/vector';
import { TURN } from '../../math/angle';
import type { Gauge } from './gauge';

/** Over a larger turn than this, in radians, three readings say too little of what lies between them. */
const SMOOTH_TURN = 0.9;
/** A half of a stretch bows from its chord by at most this share of what the whole does: a quarter, but for kinks. */
const BOW_OF_A_HALF = 0.5;
/** Three readings can miss a bow. A point's path bows by an eighth of its travel times its turn; this much is feared. */
const HIDDEN_BOW = 0.06;
/** A stretch is left alone unless it may beat the least distance so far by this share. */
const PRECISION = 0.003;

/** Halving any number of samples ends within this depth. */
const DEEPEST = 32;

/** The ends of the segment in hand. */
const segment = new Float64Array(6);
/** The stretches still to be settled, the next on top: where each ends, and how far it may bow. */
const lasts = new Int32Array(DEEPEST);
const bows = new Float64Array(DEEPEST);

/** One link's motion through the cycle, as seen from another. */
export class Passage {
  /** The furthest that the moving link carries `centre` from its place at home. */
  readonly drift: number = 0;
  /** For each sample, the images of the three unit vectors and of the origin. */
  private readonly frames: Float64Array;
  /** Up to each sample, the angle turned through and the way gone by `centre`. */
  private readonly turns: Float64Array;
  private readonly shifts: Float64Array;

  constructor(
    poses: readonly Pose[],
    private readonly centre: Vec3,
    /** Samples that are always read. */
    private readonly watched: readonly number[],
    /** Room for four numbers a sample, which passages may share: the offset that was read there, and the distance. */
    private readonly readings: Float64Array,
  ) {
    this.frames = new Float64Array(12 * poses.length);
    this.turns = new Float64Array(poses.length);
    this.shifts = new Float64Array(poses.length);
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

  /**
   * The least that the gauge reads through the cycle, up to `cap`. Anything below `enough` ends the search. Each
   * stretch is halved until the segment is too slow to come nearer in it, or the offset changes evenly enough.
   */
  nearest(from: Vec3, to: Vec3, gauge: Gauge, cap: number, enough: number = -Infinity): number {
    const { turns, shifts, readings } = this;
    for (let k = 0; k < 3; k++) {
      segment[k] = from[k];
      segment[3 + k] = to[k];
    }
    const lever = Math.max(distance(from, this.centre), distance(to, this.centre));
    const end = turns.length - 1;
    let least = Math.min(cap, this.read(gauge, 0));
    for (const sample of this.watched) least = Math.min(least, this.read(gauge, sample));
    for (let k = 0; k < 4; k++) readings[4 * end + k] = readings[k];

    let first = 0;
    lasts[0] = end;
    bows[0] = Infinity;
    for (let depth = 0; depth >= 0 && least >= enough;) {
      const last = lasts[depth];
      const turn = turns[last] - turns[first];
      const travel = shifts[last] - shifts[first] + turn * lever;
      const wanted = least - PRECISION * Math.abs(least);
      let isSettled = readings[4 * first + 3] + readings[4 * last + 3] - travel >= 2 * wanted;
      if (!isSettled && (bows[depth] < Infinity || last - first === 1)) {
        const onChord = leastOnChord(readings, 4 * first, 4 * last);
        if (last - first === 1) least = Math.min(least, onChord);
        const bend = Math.max(turn, (TURN * (last - first)) / end);
        isSettled = last - first === 1 || onChord - bows[depth] - HIDDEN_BOW * travel * bend >= wanted;
      }
      if (isSettled) {
        first = last;
        depth--;
        continue;
      }
      const middle = (first + last) >> 1;
      least = Math.min(least, this.read(gauge, middle));
      const isSmooth = turn <= SMOOTH_TURN && TURN * (last - first) <= SMOOTH_TURN * end;
      bows[depth] = bows[depth + 1] = isSmooth
        ? BOW_OF_A_HALF * bowOf(readings, first, middle, last)
        : Infinity;
      lasts[++depth] = middle;
    }
    return least;
  }

  // prettier-ignore
  private read(gauge: Gauge, sample: number): number {
    const { frames, readings } = this;
    const { ends, offset } = gauge;
    for (let k = 0, at = 12 * sample; k < 3; k++, at++) {
      const x = frames[at], y = frames[at + 3], z = frames[at + 6], shift = frames[at + 9];
      ends[k] = x * segment[0] + y * segment[1] + z * segment[2] + shift;
      ends[3 + k] = x * segment[3] + y * segment[4] + z * segment[5] + shift;
    }
    const reading = (readings[4 * sample + 3] = gauge.read());
    for (let k = 0; k < 3; k++) readings[4 * sample + k] = offset[k];
    return reading;
  }
}

/** The shortest that the offset gets on going straight from one reading to another. */
function leastOnChord(readings: Float64Array, a: number, b: number): number {
  const [start, end] = [readings[a + 3], readings[b + 3]];
  const along =
    readings[a] * readings[b] + readings[a + 1] * readings[b + 1] + readings[a + 2] * readings[b + 2];
  const nearer = Math.min(start, end);
  if (nearer <= 0 || along >= nearer * nearer) return nearer;
  const squared = (start * start * end * end - along * along) / (start * start + end * end - 2 * along);
  return Math.sqrt(Math.max(0, squared));
}

/** How far the middle offset lies from the mean of the other two. */
function bowOf(readings: Float64Array, first: number, middle: number, last: number): number {
  let squared = 0;
  for (let k = 0; k < 3; k++) {
    const bow = readings[4 * middle + k] - (readings[4 * first + k] + readings[4 * last + k]) / 2;
    squared += bow * bow;
  }
  return Math.sqrt(squared);
}
