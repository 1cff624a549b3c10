/*
 * What one barrier sweeps out in a link's grid.
 *
 * All bounds here rest on one identity. If x is a weighted mean of points v, then for any point p,
 * |x - p|² = mean |v - p|² - mean |v - x|². So whatever is d away from all v is at least √(d² - variance) away from
 * x. A cell's corners, two successive samples and the ends of a stretch of bar each add their variance, and since
 * squares add, all of them together cost little more than the largest.
 */
import type { Barrier } from './barrier';
import type { Passage } from './passage';

/** The variance of a mean of two points this far apart is at most this. */
export const chordVariance = (chord: number): number => (chord * chord) / 4;

export class Sweep {
  /** The indices of all its samples. */
  readonly samples: readonly number[];
  /** The sample that was nearest last time. Neighbours ask in turn, so it is a good one to try first. */
  private lately = 0;

  constructor(
    private readonly passage: Passage,
    readonly barrier: Barrier,
  ) {
    this.samples = Array.from(passage.travel.keys());
  }

  /** Points that are this far at all samples keep their means, of this variance, `gap` clear at all times. */
  distanceFor(gap: number, variance: number): number {
    const { barrier, passage } = this;
    return Math.sqrt((gap + barrier.radius + passage.stray) ** 2 + variance + this.ownVariance);
  }

  /** The inverse of `distanceFor`. */
  gapAt(distance: number, variance: number): number {
    const { barrier, passage } = this;
    return (
      Math.sqrt(Math.max(0, Math.max(0, distance) ** 2 - variance - this.ownVariance)) -
      barrier.radius -
      passage.stray
    );
  }

  /** Of the rising `samples`, those at which a place in the grid may be nearer than `limit`. */
  samplesNear(x: number, y: number, z: number, samples: readonly number[], limit: number): number[] {
    const { travel } = this.passage;
    const near: number[] = [];
    let isNear = false;
    let sureUntil = -Infinity;
    for (const sample of samples) {
      if (travel[sample] >= sureUntil) {
        const spare = this.distanceAt(x, y, z, sample, limit) - limit;
        isNear = spare < 0;
        sureUntil = travel[sample] + Math.abs(spare);
      }
      if (isNear) near.push(sample);
    }
    return near;
  }

  /** The least distance of a place at the rising `samples`, up to `limit`. It stops at the first below `enough`. */
  nearest(
    x: number,
    y: number,
    z: number,
    samples: readonly number[],
    limit: number,
    enough: number,
  ): number {
    const { travel } = this.passage;
    if (samples.length === 0) return limit;
    let least = Math.min(limit, this.distanceAt(x, y, z, this.lately, limit));
    let farUntil = -Infinity;
    for (let i = 0; i < samples.length && least >= enough; i++) {
      const sample = samples[i];
      if (travel[sample] < farUntil) continue;
      const distance = this.distanceAt(x, y, z, sample, least);
      if (distance < least) {
        least = distance;
        this.lately = sample;
      }
      farUntil = travel[sample] + distance - least;
    }
    return least;
  }

  private get ownVariance(): number {
    return this.barrier.variance + chordVariance(this.passage.step);
  }

  private distanceAt(x: number, y: number, z: number, sample: number, limit: number): number {
    const { maps } = this.passage;
    const i = 12 * sample;
    return this.barrier.distance(
      maps[i] * x + maps[i + 1] * y + maps[i + 2] * z + maps[i + 3],
      maps[i + 4] * x + maps[i + 5] * y + maps[i + 6] * z + maps[i + 7],
      maps[i + 8] * x + maps[i + 9] * y + maps[i + 10] * z + maps[i + 11],
      limit,
    );
  }
}
