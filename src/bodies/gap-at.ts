/* The gap between bodies at one drive angle, and over the cycle. These are samples: only prove.ts gives a bound. */
import { movePoint } from '../geometry/pose';
import { segmentOffset } from '../geometry/segment';
import { distance, length } from '../geometry/vector';
import { plotAngles, type Series, seriesWithDips } from '../linkage/drive/series';
import type { Linkage } from '../linkage/linkage';
import { placer } from '../linkage/place';
import { type Bodies, type Hull, hullOf } from './bodies';
import type { Approach } from './clearance';
import { hullGap } from './hull-gap';
import { bodyRefs, pairsKeptApart, slotOf } from './pairs';

/** A loop's bodies come close about once for each pair that matters, and the lowest few are what a plot is for. */
const DIPS = 12;

/** Prepares to find the closest of the pairs that must stay apart. Undefined where there is no such pair. */
export function gapAt(linkage: Linkage, bodies: Bodies): (driveAngle: number) => Approach | undefined {
  const pairs = pairsKeptApart(linkage, bodies);
  const hulls = bodyRefs(bodies).map((ref) => hullOf(bodies, ref));
  const [firsts, seconds] = [0, 1].map((side) =>
    Int32Array.from(pairs, (pair) => slotOf(bodies, pair[side])),
  );
  const place = placer(linkage);
  // A gap shrinks by no more than its two bodies move, which spares measuring most pairs at most angles.
  const travel = new Float64Array(hulls.length);
  const gapsWithTravel = new Float64Array(pairs.length).fill(-Infinity);
  let placed = hulls;
  let closest = 0;

  function gapOf(pair: number): number {
    const measure = pairs[pair][1].kind === 'solid' ? hullGap : capsuleGap;
    return measure(placed[firsts[pair]], placed[seconds[pair]]);
  }

  return (angle) => {
    if (pairs.length === 0) return undefined;
    const placement = place(angle);
    placed = hulls.map((hull, slot) => {
      const points = hull.points.map((point) => movePoint(placement[hull.link], point));
      travel[slot] += Math.max(...points.map((point, index) => distance(point, placed[slot].points[index])));
      return { ...hull, points };
    });
    let least = gapOf(closest);
    for (let pair = 0; pair < pairs.length; pair++) {
      const travelled = travel[firsts[pair]] + travel[seconds[pair]];
      if (gapsWithTravel[pair] - travelled > least) continue;
      const gap = gapOf(pair);
      gapsWithTravel[pair] = gap + travelled;
      if (gap < least || (gap === least && pair < closest)) [closest, least] = [pair, gap];
    }
    return { pair: pairs[closest], angle, gap: least };
  };
}

function capsuleGap({ points: a, radius }: Hull, { points: b, radius: other }: Hull): number {
  return length(segmentOffset(a[0], a[1], b[0], b[1])) - radius - other;
}

export function gapSeries(linkage: Linkage, bodies: Bodies): Series {
  const closest = gapAt(linkage, bodies);
  return seriesWithDips((angle) => closest(angle)?.gap ?? Infinity, plotAngles(linkage), DIPS);
}
