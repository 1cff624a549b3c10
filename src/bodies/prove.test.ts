import { describe, expect, test } from 'vitest';
import { movePoint } from '../geometry/pose';
import { segmentOffset } from '../geometry/segment';
import { advance, length } from '../geometry/vector';
import { DIRECT, driveAngleAt, gearingBetween, peakRate } from '../linkage/gearing';
import { loopLength } from '../linkage/loop/loop';
import { cycleAngles, placer } from '../linkage/place';
import { randomPose } from '../geometry/random-pose';
import { randomLoops } from '../linkage/loop/random-loops';
import { anglesRoundTurn, TURN } from '../math/angle';
import { normal, seededRandom } from '../math/random';
import { capsuleOf } from './bodies';
import { pairsKeptApart } from './pairs';
import { encounterer } from './proof/encounter';
import { gapBound, sight } from './proof/gap-bound';
import { Span } from './proof/span';
import { proveClearance } from './prove';
import { bodiesAt } from './stations';

/** Gaps in the world frame, by the placer: none of the proof's chains or bounds. */
function gapsAt(linkage, bodies, pairs, angle) {
  const placement = placer(linkage)(angle);
  return pairs.map((pair) => {
    const capsules = pair.map((ref) => capsuleOf(bodies, ref));
    const ends = capsules.flatMap(({ from, to, link }) =>
      [from, to].map((end) => movePoint(placement[link], end)),
    );
    return length(segmentOffset(...ends)) - capsules[0].radius - capsules[1].radius;
  });
}

function randomBuild(seed, degree) {
  const random = seededRandom(seed);
  const loops = randomLoops(random, degree);
  const loop = loops[seed % loops.length].linkage;
  const size = loopLength(loop);
  const stations = loop.joints.map(() => [0.2 * size * normal(random), 0.2 * size * normal(random)]);
  return { linkage: loop, bodies: bodiesAt(loop, stations, size / 400) };
}

/** An open tree of links with skew axes and whipping joints, and a short bar on each link. */
function randomTree(seed, count, whip) {
  const random = seededRandom(seed);
  const links = Array.from({ length: count }, (_, link) => `link${link}`);
  const joints = links.slice(1).map((id, index) => {
    const pose = randomPose(random);
    const direction = movePoint({ ...pose, position: [0, 0, 0] }, [0, 0, 1]);
    const ends = [Math.floor(random() * (index + 1)), index + 1];
    const gearing = index === 0 ? DIRECT : [normal(random), whip ** (2 * random() - 1)];
    return {
      id,
      links: index % 2 ? ends.toReversed() : ends,
      axis: { point: pose.position, direction },
      gearing,
    };
  });
  const bars = links.map((_, link) => {
    const from = randomPose(random, 3).position;
    return { from, to: advance(from, randomPose(random).position, 0.3), radius: 0.002, link };
  });
  return { linkage: { links, joints, ground: 0, drive: 0 }, bodies: { bars, pins: [] } };
}

/** A ball on a crank of radius 100 passes a fixed ball at the crank angle `at`, their centres `miss` apart. */
function flyBy(at, miss, gearing = DIRECT) {
  const joint = { id: 'j1', links: [0, 1], axis: { point: [0, 0, 0], direction: [0, 0, 1] }, gearing };
  const ball = (centre, link) => ({ from: centre, to: centre, radius: 0.25, link });
  const bars = [ball([100 * Math.cos(at), 100 * Math.sin(at), miss], 0), ball([100, 0, 0], 1)];
  return {
    linkage: { links: ['ground', 'crank'], joints: [joint], ground: 0, drive: 0 },
    bodies: { bars, pins: [] },
  };
}

function expectAgreesWithSamples({ linkage, bodies }, perTurn) {
  const { verdict, lowerBound, tightest, collisions } = proveClearance(linkage, bodies);
  const pairs = pairsKeptApart(linkage, bodies);
  let least = Infinity;
  for (const angle of cycleAngles(linkage, perTurn)) {
    gapsAt(linkage, bodies, pairs, angle).forEach((gap, index) => {
      least = Math.min(least, gap);
      if (gap >= 0) return;
      const marks = collisions.filter(({ from, to }) => from <= angle && angle <= to);
      expect(marks.map(({ pair }) => pair)).toContainEqual(pairs[index]);
    });
  }
  expect(lowerBound).toBeLessThanOrEqual(least);
  expect(gapsAt(linkage, bodies, [tightest.pair], tightest.angle)[0]).toBeCloseTo(tightest.gap, 7);
  expect(tightest.gap - lowerBound).toBeLessThan(
    0.003 * Math.max(Math.abs(tightest.gap), bodies.bars[0].radius),
  );
  expect(verdict).toBe(tightest.gap < 0 ? 'collides' : 'clear');
  expect(collisions.length > 0).toBe(verdict === 'collides');
  return verdict;
}

const seeds = (count) => [...Array(count).keys()];

describe('against dense sampling', () => {
  test('loops with random stations', () => {
    const verdicts = seeds(30).map((seed) =>
      expectAgreesWithSamples(randomBuild(seed, seed % 3 ? 2 : 3), 250),
    );
    expect(new Set(verdicts)).toEqual(new Set(['clear', 'collides']));
  });

  test('branching linkages whose joints whip', () => {
    const verdicts = seeds(10).map((seed) => expectAgreesWithSamples(randomTree(seed, 7, 5000), 200));
    expect(verdicts).toContain('clear');
  });

  test('the bound holds for every pair on every span, and not only the tightest', () => {
    for (const { linkage, bodies } of seeds(8).flatMap((seed) => [
      randomBuild(seed, 3),
      randomTree(seed, 6, 100),
    ])) {
      const encounters = pairsKeptApart(linkage, bodies).map(encounterer(linkage, bodies, 1e-12));
      const pairs = encounters.map(({ pair }) => pair);
      let spans = [Span.wholeCycle(linkage)];
      for (let depth = 0; depth < 6; depth++) {
        spans = spans.flatMap((span) => span.halves());
        for (const span of spans) {
          const bounds = encounters.map((e) => gapBound(e, span, sight(e, span.start), sight(e, span.end)));
          const excess = [0.25, 0.5, 0.75].flatMap((share) =>
            gapsAt(linkage, bodies, pairs, span.start.driveAngle + share * span.width).map(
              (gap, i) => bounds[i] - gap,
            ),
          );
          expect(Math.max(...excess)).toBeLessThan(1e-9);
        }
      }
    }
  });
});

describe('a ball that flies past another', () => {
  const between = (50.5 * TURN) / 192;

  test('is caught in a collision that 192 samples miss', () => {
    const { linkage, bodies } = flyBy(between, 0.3);
    const pairs = pairsKeptApart(linkage, bodies);
    expect(anglesRoundTurn(192).every((angle) => gapsAt(linkage, bodies, pairs, angle)[0] > 1)).toBe(true);
    const { verdict, tightest, collisions } = proveClearance(linkage, bodies);
    expect(verdict).toBe('collides');
    expect(tightest.gap).toBeCloseTo(-0.2, 3);
    expect(collisions).toHaveLength(1);
    // The balls overlap while the chord between them is below 0.4.
    expect(Math.abs(collisions[0].from - (between - 0.004))).toBeLessThan(0.001);
    expect(Math.abs(collisions[0].to - (between + 0.004))).toBeLessThan(0.001);
  });

  test.each([1e3, 1e6])('is judged rightly in the middle of a whip at rate %d', (rate) => {
    const gearing = gearingBetween([0.7, 1], [0, 1 / rate]);
    expect(peakRate(gearing)).toBeGreaterThan(rate);
    const [hit, miss] = [0.499, 0.501].map((apart) => flyBy(2, apart, gearing));
    expect(proveClearance(hit.linkage, hit.bodies).verdict).toBe('collides');
    const { verdict, lowerBound, tightest } = proveClearance(miss.linkage, miss.bodies);
    expect(verdict).toBe('clear');
    expect(lowerBound).toBeLessThan(0.001);
    expect(Math.abs(tightest.angle - driveAngleAt(gearing, 2))).toBeLessThan(0.01 / rate);
  });

  test('is undecided when it just touches', () => {
    const { linkage, bodies } = flyBy(between, 0.5);
    expect(proveClearance(linkage, bodies).verdict).toBe('undecided');
  });
});

test.each([
  [1e-3, 0],
  [1e5, 0],
  [1e-3, 1e3],
  [1, 1e6],
])('the bound is the same at size %d, %d from the origin', (factor, far) => {
  const { linkage, bodies } = seeds(50)
    .map((seed) => randomBuild(seed, 2))
    .find((build) => proveClearance(build.linkage, build.bodies).verdict === 'clear');
  const move = (point) => advance([far, -far, far], point, factor);
  const moveBody = (body) => ({
    ...body,
    from: move(body.from),
    to: move(body.to),
    radius: factor * body.radius,
  });
  const joints = linkage.joints.map((joint) => ({
    ...joint,
    axis: { ...joint.axis, point: move(joint.axis.point) },
  }));
  const moved = proveClearance(
    { ...linkage, joints },
    { bars: bodies.bars.map(moveBody), pins: bodies.pins.map(moveBody) },
  );
  expect(moved.verdict).toBe('clear');
  expect(moved.lowerBound / factor / proveClearance(linkage, bodies).lowerBound).toBeCloseTo(1, 2);
});

test('a loop that does not close is not called clear', () => {
  const { linkage, bodies } = seeds(50)
    .map((seed) => randomBuild(seed, 2))
    .find((build) => proveClearance(build.linkage, build.bodies).verdict === 'clear');
  const joints = linkage.joints.with(2, { ...linkage.joints[2], gearing: [3, 0.5] });
  expect(proveClearance({ ...linkage, joints }, bodies).verdict).toBe('undecided');
});

test('a 6R keeps 51 pairs apart: 15 of bars, 24 of a bar and a pin, 12 of pins', () => {
  const { linkage, bodies } = randomBuild(1, 3);
  const kinds = pairsKeptApart(linkage, bodies).map(([first, second]) => `${first.kind} ${second.kind}`);
  const counts = ['bar bar', 'bar pin', 'pin pin'].map((kind) => kinds.filter((k) => k === kind).length);
  expect(counts).toEqual([15, 24, 12]);
});

test('a body that is not a number is refused by name', () => {
  const { linkage, bodies } = randomBuild(1, 3);
  const bars = bodies.bars.with(2, { ...bodies.bars[2], to: [0, NaN, 0] });
  expect(() => proveClearance(linkage, { ...bodies, bars })).toThrow('bar 3');
});
