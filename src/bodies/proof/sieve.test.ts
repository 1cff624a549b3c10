import { expect, test } from 'vitest';
import { movePoint } from '../../geometry/pose';
import { randomPose } from '../../geometry/random-pose';
import { segmentOffset } from '../../geometry/segment';
import { add, length, unit } from '../../geometry/vector';
import { DIRECT } from '../../linkage/gearing';
import { cycleAngles, placer } from '../../linkage/place';
import { normal, seededRandom } from '../../math/random';
import { gapAt } from '../gap-at';
import { pairsKeptApart } from '../pairs';
import { proveClearance } from '../prove';
import { allowanceFor } from './allowance';
import { sift } from './sieve';
import { Span } from './span';

/** A tree of eight links with 40 short bars: in space, or with no slant on 20 levels. */
function thicket(slant) {
  const random = seededRandom(1);
  const links = Array.from({ length: 8 }, (_, link) => `link${link}`);
  const joints = links.slice(1).map((id, index) => ({
    id,
    links: [index >> 1, index + 1],
    axis: {
      point: randomPose(random).position,
      direction: unit([slant * normal(random), slant * normal(random), 1]),
    },
    gearing: index ? [normal(random), 0.3 + random()] : DIRECT,
  }));
  const bars = Array.from({ length: 40 }, (_, index) => {
    const [x, y, z] = randomPose(random, 6).position;
    const from = [x, y, slant ? z : (index % 20) / 10];
    return { from, to: add(from, [normal(random), normal(random), 0]), radius: 0.02, link: index % 8 };
  });
  return { linkage: { links, joints, ground: 0, drive: 0 }, bodies: { bars, pins: [] } };
}

test.each([
  ['in space', 1],
  ['on levels', 0],
])('sifting the pairs of many bars %s loses no approach', (_, slant) => {
  const { linkage, bodies } = thicket(slant);
  const pairs = pairsKeptApart(linkage, bodies);
  const { doubts, elsewhere } = sift(
    linkage,
    bodies,
    pairs,
    Span.wholeCycle(linkage),
    allowanceFor(linkage, bodies),
    0.002,
  );
  expect(doubts.length).toBeLessThan(pairs.length / 2);
  const spansOf = new Map(doubts.map(({ pair, spans }) => [pair, spans]));
  const closest = gapAt(linkage, bodies);
  const { lowerBound } = proveClearance(linkage, bodies);
  let approaches = 0;
  for (const angle of cycleAngles(linkage, 30)) {
    const placement = placer(linkage)(angle);
    const ends = bodies.bars.map(({ from, to, link }) =>
      [from, to].map((end) => movePoint(placement[link], end)),
    );
    const gaps = pairs.map(([a, b]) => length(segmentOffset(...ends[a.index], ...ends[b.index])) - 0.04);
    expect(closest(angle).gap).toBeCloseTo(Math.min(...gaps), 12);
    expect(lowerBound).toBeLessThanOrEqual(Math.min(...gaps));
    for (const pair of pairs.filter((_, index) => gaps[index] < elsewhere)) {
      approaches++;
      expect(
        spansOf.get(pair).some(({ start, end }) => start.driveAngle <= angle && angle <= end.driveAngle),
      ).toBe(true);
    }
  }
  expect(approaches).toBeGreaterThan(10);
});
