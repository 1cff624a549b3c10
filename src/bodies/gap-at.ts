/* The gap between bodies at one drive angle, and over the cycle. These are samples: only prove.ts gives a bound. */
import { movePoint } from '../geometry/pose';
import { SegmentPair } from '../geometry/segment';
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
  const slots = pairs.map((pair) => pair.map((ref) => slotOf(bodies, ref)));
  const place = placer(linkage);
  const segments = new SegmentPair();

  function capsuleGap(first: Hull, second: Hull): number {
    for (let end = 0; end < 2; end++) {
      segments.setEnd(end, first.points[end]);
      segments.setEnd(2 + end, second.points[end]);
    }
    return Math.sqrt(segments.measure()) - first.radius - second.radius;
  }

  return (angle) => {
    const placement = place(angle);
    const placed = hulls.map((hull) => ({
      ...hull,
      points: hull.points.map((point) => movePoint(placement[hull.link], point)),
    }));
    let closest: Approach | undefined;
    pairs.forEach((pair, index) => {
      const measure = pair[1].kind === 'solid' ? hullGap : capsuleGap;
      const gap = measure(placed[slots[index][0]], placed[slots[index][1]]);
      if (gap < (closest?.gap ?? Infinity)) closest = { pair, angle, gap };
    });
    return closest;
  };
}

export function gapSeries(linkage: Linkage, bodies: Bodies): Series {
  const closest = gapAt(linkage, bodies);
  return seriesWithDips((angle) => closest(angle)?.gap ?? Infinity, plotAngles(linkage), DIPS);
}
