/* The gap between bodies at one drive angle, and over the cycle. These are samples: only prove.ts gives a bound. */
import { movePoint } from '../geometry/pose';
import { segmentOffset } from '../geometry/segment';
import { length } from '../geometry/vector';
import { plotAngles, type Series, seriesWithDips } from '../linkage/drive/series';
import type { Linkage } from '../linkage/linkage';
import { placer } from '../linkage/place';
import { cheapest } from '../math/minimise';
import { type Bodies, type Capsule, capsuleOf } from './bodies';
import type { Approach } from './clearance';
import { pairsKeptApart } from './pairs';

/** A loop's bodies come close about once for each pair that matters, and the lowest few are what a plot is for. */
const DIPS = 12;

/** Prepares to find the closest of the pairs that must stay apart. Undefined where there is no such pair. */
export function gapAt(linkage: Linkage, bodies: Bodies): (driveAngle: number) => Approach | undefined {
  const pairs = pairsKeptApart(linkage, bodies);
  const place = placer(linkage);
  return (angle) => {
    const placement = place(angle);
    const moved = (capsule: Capsule): Capsule => ({
      ...capsule,
      from: movePoint(placement[capsule.link], capsule.from),
      to: movePoint(placement[capsule.link], capsule.to),
    });
    const placed = { bars: bodies.bars.map(moved), pins: bodies.pins.map(moved) };
    const approaches = pairs.map((pair): Approach => {
      const [a, b] = pair.map((ref) => capsuleOf(placed, ref));
      return { pair, angle, gap: length(segmentOffset(a.from, a.to, b.from, b.to)) - a.radius - b.radius };
    });
    return cheapest(approaches, ({ gap }) => gap);
  };
}

export function gapSeries(linkage: Linkage, bodies: Bodies): Series {
  const closest = gapAt(linkage, bodies);
  return seriesWithDips((angle) => closest(angle)?.gap ?? Infinity, plotAngles(linkage), DIPS);
}
