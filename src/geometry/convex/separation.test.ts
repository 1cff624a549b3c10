import { expect, test } from 'vitest';
import { anglesRoundTurn } from '../../math/angle';
import { normal, seededRandom } from '../../math/random';
import { movePoint } from '../pose';
import { randomPose } from '../random-pose';
import { segmentOffset } from '../segment';
import { advance, cross, distance, dot, length, scale, subtract, unit } from '../vector';
import { separation } from './separation';

const widthAlong = (first, second, way) =>
  Math.min(...second.map((p) => dot(p, way))) - Math.max(...first.map((p) => dot(p, way)));
const edgesOf = (points) => points.flatMap((a, i) => points.slice(0, i).map((b) => subtract(a, b)));

/** The depth of an overlap by the separating axis theorem: the best of all directions across two edges. */
function widestAcrossEdges(first, second) {
  const ways = edgesOf(first).concat(edgesOf(second));
  const axes = ways.flatMap((a) => ways.map((b) => cross(a, b))).filter((axis) => length(axis) > 1e-9);
  return Math.max(...axes.map((axis) => widthAlong(first, second, unit(axis))));
}

const box = (x, y, z) => [-x, x].flatMap((a) => [-y, y].flatMap((b) => [-z, z].map((c) => [a, b, c])));
const shifted = (points, step) => points.map((point) => advance(point, step, 1));

test('random hulls of one to five points: a slab as wide as the closest points are apart, or the least shift', () => {
  const random = seededRandom(1);
  const cloud = (count) => Array.from({ length: count }, () => [0, 0, 0].map(() => normal(random)));
  let overlaps = 0;
  for (let trial = 0; trial < 500; trial++) {
    const [first, second] = [cloud(1 + (trial % 5)), cloud(1 + (Math.floor(trial / 5) % 5))];
    const found = separation(first, second);
    expect(widthAlong(first, second, found.normal)).toBeCloseTo(found.distance, 9);
    expect(distance(advance(found.onFirst, found.normal, found.distance), found.onSecond)).toBeLessThan(1e-9);
    if (found.distance > 0) continue;
    overlaps++;
    expect(found.distance).toBeCloseTo(widestAcrossEdges(first, second), 9);
  }
  expect(overlaps).toBeGreaterThan(30);
});

test.each([1e-3, 1, 1e5])('boxes and plates face to face, in any attitude, at size %d', (size) => {
  const random = seededRandom(2);
  for (let trial = 0; trial < 30; trial++) {
    const pose = randomPose(random, 5);
    const placed = (points) => points.map((point) => scale(trial ? movePoint(pose, point) : point, size));
    for (const gap of [1, 1e-7, 0, -1e-7, -0.3]) {
      for (const height of [0, 1]) {
        const upper = shifted(box(1, 1, height), [trial % 2 ? 0.5 : 0, 0, 1 + height + gap]);
        expect(separation(placed(box(1, 1, 1)), placed(upper)).distance / size).toBeCloseTo(gap, 9);
      }
    }
  }
});

test.each([0, 1e-12, 1e-8, 1e-4])('segments that are %d from parallel', (slant) => {
  const ends = [
    [0, 0, 0],
    [10, 0, 0],
    [3, -slant, 0.01],
    [14, slant, 0.01],
  ];
  const found = separation(ends.slice(0, 2), ends.slice(2));
  expect(found.distance).toBeCloseTo(length(segmentOffset(...ends)), 11);
});

test('hulls that meet in a plane, a line or a point just touch, and still have a normal', () => {
  for (const hull of [box(1, 1, 0), box(1, 0, 0), box(0, 0, 0)]) {
    const found = separation(hull, hull);
    expect(found.distance).toBeCloseTo(0, 12);
    expect(widthAlong(hull, hull, found.normal)).toBeCloseTo(0, 12);
    expect(length(found.normal)).toBeCloseTo(1, 12);
  }
});

test('a point deep in a prism of many sides, far from the origin', () => {
  const random = seededRandom(3);
  const prism = [-1, 1].flatMap((z) =>
    anglesRoundTurn(24).map((angle) => [Math.cos(angle), Math.sin(angle), z]),
  );
  for (let trial = 0; trial < 200; trial++) {
    const pose = randomPose(random, 1e4);
    const found = separation(
      prism.map((point) => movePoint(pose, point)),
      [movePoint(pose, [0.5, 0, 0.25])],
    );
    expect(found.distance).toBeCloseTo(-0.5 * Math.cos(Math.PI / 24), 7);
  }
});
