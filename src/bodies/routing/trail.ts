import type { Pose } from '../../geometry/pose';
import { movePoint } from '../../geometry/pose';
import type { SegmentPair } from '../../geometry/segment';
import { distance, type Vec3 } from '../../geometry/vector';

/** Measures from something still to the second segment of its `pair`, and leaves the step in `pair.offset`. */
export interface Gauge {
  readonly pair: SegmentPair;
  readonly measure: () => number;
}

/** The places of a moving segment, between which its ends are taken to go straight. */
export class Trail {
  /** For each place, x, y and z of the segment's start and then of its end. */
  private readonly ends: Float64Array;
  /** No point of the segment has gone further than this since the first place. */
  private readonly travel: Float64Array;

  constructor(from: Vec3, to: Vec3, poses: readonly Pose[]) {
    this.ends = new Float64Array(6 * poses.length);
    this.travel = new Float64Array(poses.length);
    let [lastFrom, lastTo] = [movePoint(poses[0], from), movePoint(poses[0], to)];
    let travel = 0;
    for (let place = 0; place < poses.length; place++) {
      const [start, end] = [movePoint(poses[place], from), movePoint(poses[place], to)];
      this.ends.set(start, 6 * place);
      this.ends.set(end, 6 * place + 3);
      this.travel[place] = travel += Math.max(distance(start, lastFrom), distance(end, lastTo));
      [lastFrom, lastTo] = [start, end];
    }
  }

  /**
   * The least distance that the gauge reads along the trail, up to `cap`. From each place it leaps as far as the
   * segment cannot have come within the least so far: the conservative advancement of collision detection.
   */
  nearest(gauge: Gauge, cap: number): number {
    const { travel } = this;
    const { offset } = gauge.pair;
    let least = cap;
    let before = this.read(gauge, 0, 0);
    for (let place = 0; place < travel.length - 1;) {
      least = Math.min(least, before);
      const safe = travel[place] + before - least;
      let next = place + 1;
      if (travel[travel.length - 1] <= safe) break;
      while (travel[next + 1] <= safe) next++;
      const x = offset[0];
      const y = offset[1];
      const z = offset[2];
      const after = this.read(gauge, next, 0);
      if (travel[next] - (after - least) > safe) {
        // The offset changes nearly evenly within a step, which tells where in the step it is shortest.
        const along = x * offset[0] + y * offset[1] + z * offset[2];
        const share = (before * before - along) / (before * before + after * after - 2 * along);
        if (share > 0 && share < 1) {
          least = Math.min(least, this.read(gauge, place, share));
          this.read(gauge, next, 0);
        }
      }
      place = next;
      before = after;
    }
    return least;
  }

  private read({ pair, measure }: Gauge, place: number, share: number): number {
    const { ends } = this;
    for (let k = 0, at = 6 * place; k < 6; k++, at++) {
      pair.ends[6 + k] = share === 0 ? ends[at] : ends[at] + share * (ends[at + 6] - ends[at]);
    }
    return measure();
  }
}
