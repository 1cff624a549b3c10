/*
 * The realization algorithm of Li, Nawratil, Rist and Hensel, "Invertible Paradoxic Loop Structures for
 * Transformable Design" (2020), section 5.1, with the settings of its section 6.3. Lengths are in units of l.
 */
import { naturalPin } from '../../src/bodies/search/elbow';
import { type Layout, layoutLength, stationsOf } from '../../src/bodies/search/layout';
import { Track } from '../../src/bodies/search/track';
import type { Stations } from '../../src/bodies/stations';
import type { Linkage } from '../../src/linkage/linkage';
import { loopLength } from '../../src/linkage/loop/loop';
import { anyCross, anyWithin, edgePairs } from './polyline-checks';

/** The paper's p: vertices shift by multiples of l / p. */
const SHIFTS_PER_LENGTH = 10;
/** The paper's d, as a share of the length of the shifted polyline. */
const OFFSET = 1 / 100;
/** The paper raises k without end; its mean is below 1.4. */
const LAST_ITERATION = 10;

/**
 * The paper takes the two bars at a pin to be kept apart by the pin's length, which holds only if both are normal
 * to it. The corrected search tests them too.
 */
export type Reading = 'as printed' | 'corrected';

export function realize(loop: Linkage, barRadius: number, reading: Reading): Stations | undefined {
  // Step 1 is done: a loop's hinges already lie where its bars have the least sum of squares.
  const unit = loopLength(loop);
  const track = new Track(loop, unit);
  const edges = 2 * track.joints;
  const thinPairs = edgePairs(edges, (first, apart) => first % 2 === 1 && apart % 2 === 0 && apart > 2);
  const thickPairs = edgePairs(edges, (_, apart) => apart > (reading === 'corrected' ? 1 : 2));
  const ternaries = ternarySequences(track.joints);

  for (let iteration = 0; iteration <= LAST_ITERATION; iteration++) {
    for (const shifts of iteration === 0 ? ternaries.slice(0, 1) : ternaries.slice(1)) {
      const polyline = Float64Array.from(
        shifts.flatMap((shift) => [shift, shift]),
        (shift) => (shift * iteration) / SHIFTS_PER_LENGTH,
      );
      if (anyCross(track, polyline, thinPairs)) continue;
      // No offset first, then that of the shifts' own signs, as in section 6.3.
      for (const ways of new Set([ternaries[0], shifts, ...ternaries])) {
        const layout = offsetLinks(track, polyline, ways);
        if (!anyWithin(track, layout, thickPairs, (2 * barRadius) / unit)) return stationsOf(layout, unit);
      }
    }
  }
  return undefined;
}

/** Figure 8: the bar nearer to the axis's direction goes on top, and the pin grows up (1), down (-1) or both ways. */
function offsetLinks(track: Track, polyline: Layout, ways: readonly number[]): Layout {
  const half = (OFFSET * layoutLength(track.home, polyline)) / 2;
  const layout = polyline.slice();
  ways.forEach((way, joint) => {
    const side = Math.sign(naturalPin(track.home, polyline, joint));
    layout[2 * joint] += (way - side) * half;
    layout[2 * joint + 1] += (way + side) * half;
  });
  return layout;
}

/** All sequences of 0, 1 and -1, beginning with all zeros. */
function ternarySequences(length: number): number[][] {
  if (length === 0) return [[]];
  return ternarySequences(length - 1).flatMap((start) => [0, 1, -1].map((last) => [...start, last]));
}
