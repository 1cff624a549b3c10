import { expect, test } from 'vitest';
import { distance, scale } from '../../geometry/vector';
import { loopLength } from '../../linkage/loop/loop';
import { randomLoops } from '../../linkage/loop/random-loops';
import { seededRandom } from '../../math/random';
import { finish } from '../../math/stepwise';
import { buildAt, defaultBarRadius } from '../build';
import { hingePlace } from '../stations';
import { searchBuild } from './search';

const loopOf = (seed, degree = 3) =>
  randomLoops(seededRandom(seed), degree).at(seed % (degree === 3 ? 9 : 1)).linkage;

function resized(loop, factor) {
  const joints = loop.joints.map((joint) => ({
    ...joint,
    axis: { ...joint.axis, point: scale(joint.axis.point, factor) },
  }));
  return { ...loop, joints };
}

test.each([
  ['Bennett linkages', 2, 100, 1.2],
  ['6R loops', 3, 400, 1.15],
  ['6R loops', 3, 100, 1.35],
])(
  '%s (degree %i) get short bars of radius l/%i that keep the running gap',
  (_, degree, slenderness, most) => {
    const ratios = [1, 2, 3, 4, 5].map((seed) => {
      const loop = loopOf(seed, degree);
      const barRadius = loopLength(loop) / slenderness;
      const { clearance, length, bodies } = finish(searchBuild(loop, { barRadius }));
      expect(clearance.verdict).toBe('clear');
      expect(clearance.lowerBound).toBeGreaterThanOrEqual(0.1 * barRadius);
      const lengths = [...bodies.pins, ...bodies.bars].map(({ from, to }) => distance(from, to));
      expect(length).toBeCloseTo(
        lengths.reduce((a, b) => a + b),
        10,
      );
      return length / loopLength(loop);
    });
    expect(ratios.reduce((a, b) => a + b) / ratios.length).toBeLessThan(most);
  },
);

test.each([0, 1.5])('keeps a gap of %d radii when asked, and hardly more', (radii) => {
  const loop = loopOf(1);
  const barRadius = loopLength(loop) / 200;
  const { clearance } = finish(searchBuild(loop, { barRadius, gap: radii * barRadius }));
  expect(clearance.verdict).toBe('clear');
  expect(clearance.lowerBound / barRadius).toBeGreaterThanOrEqual(radii);
  expect(clearance.lowerBound / barRadius).toBeLessThan(radii + 0.05);
});

test('repeats exactly, and yields ever shorter clear stations', () => {
  const loop = loopOf(3);
  const request = { barRadius: defaultBarRadius(loop) };
  const news = [...searchBuild(loop, request)].filter(Boolean);
  const builds = news.map((stations) => buildAt(loop, stations, request.barRadius));
  expect(builds.every(({ clearance }) => clearance.verdict === 'clear')).toBe(true);
  expect(builds.map(({ length }) => length)).toEqual(
    builds.map(({ length }) => length).sort((a, b) => b - a),
  );
  expect(finish(searchBuild(loop, request))).toEqual(builds.at(-1));
});

test.each([1e-3, 1e5])('finds as short a build at size %d', (factor) => {
  const loop = loopOf(2);
  const barRadius = loopLength(loop) / 100;
  const scaled = finish(searchBuild(resized(loop, factor), { barRadius: factor * barRadius }));
  expect(scaled.clearance.verdict).toBe('clear');
  expect(scaled.length / factor / finish(searchBuild(loop, { barRadius })).length).toBeCloseTo(1, 2);
});

test('leaves fixed hinges where they are', () => {
  const loop = loopOf(4);
  const size = loopLength(loop);
  const hinges = { j1: 0.15 * size, j4: -0.05 * size };
  const { stations, clearance } = finish(searchBuild(loop, { barRadius: size / 200, hinges }));
  expect(clearance.verdict).toBe('clear');
  expect(hingePlace(stations, 0)).toBeCloseTo(hinges.j1, 13);
  expect(hingePlace(stations, 3)).toBeCloseTo(hinges.j4, 13);
});

test('gives up with a collision when the bars are far too thick for fixed hinges', () => {
  const loop = loopOf(1);
  const hinges = Object.fromEntries(loop.joints.map(({ id }) => [id, 0]));
  const { clearance, stations } = finish(searchBuild(loop, { barRadius: loopLength(loop), hinges }));
  expect(clearance.verdict).toBe('collides');
  expect(clearance.collisions.length).toBeGreaterThan(0);
  for (const joint of stations.keys()) expect(hingePlace(stations, joint)).toBeCloseTo(0, 10);
});

test.each([
  [{ barRadius: 0 }, 'bar radius'],
  [{ barRadius: NaN }, 'bar radius'],
  [{ barRadius: 1, gap: -1 }, 'running gap'],
  [{ barRadius: 1, hinges: { j2: Infinity } }, 'j2'],
])('refuses %o', (request, cause) => {
  expect(() => finish(searchBuild(loopOf(1), request))).toThrow(cause);
});

test('the default radius is a hundredth of the length, to two digits', () => {
  const loop = loopOf(1);
  const radiusAt = (size) => defaultBarRadius(resized(loop, size / loopLength(loop)));
  expect([637, 0.1234, 0].map(radiusAt)).toEqual([6.4, 0.0012, 1]);
});
