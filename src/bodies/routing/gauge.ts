import { SegmentPair } from '../../geometry/segment';
import type { Vec3 } from '../../geometry/vector';
import type { Hull } from '../bodies';
import { separationFrom } from '../hull-gap';

const WORK_OF_A_HULL = 10;

/** Measures from a still body, before its radius, to a segment that is put in one place after another. */
export class Gauge {
  private readonly pair = new SegmentPair();
  private hull?: Hull;
  /** x, y and z of the moving segment's start and end. */
  readonly ends = this.pair.ends.subarray(6);
  /** The shortest step between the two, as last read. Zero where they overlap. */
  readonly offset = this.pair.offset;
  /** Counts readings, one against a hull as several, so that searches can bound their work. */
  work = 0;

  aimAtSegment(from: Vec3, to: Vec3): this {
    this.hull = undefined;
    this.pair.setEnd(0, from);
    this.pair.setEnd(1, to);
    return this;
  }

  aimAtHull(hull: Hull): this {
    this.hull = hull;
    return this;
  }

  /** The distance, which is negative inside a hull. */
  read(): number {
    const { hull, ends, offset } = this;
    this.work += hull ? WORK_OF_A_HULL : 1;
    if (!hull) return Math.sqrt(this.pair.measure());
    const { distance, normal } = separationFrom(hull, [
      [ends[0], ends[1], ends[2]],
      [ends[3], ends[4], ends[5]],
    ]);
    for (let k = 0; k < 3; k++) offset[k] = Math.max(0, distance) * normal[k];
    return distance;
  }
}
