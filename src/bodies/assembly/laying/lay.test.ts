import { expect, it } from 'vitest';
import { separation } from '../../../geometry/convex/separation';
import { movePoint } from '../../../geometry/pose';
import { rotationAbout } from '../../../geometry/quaternion';
import { boxMesh, verticesOf } from '../../../geometry/solid/mesh';
import { unit } from '../../../geometry/vector';
import { seededRandom } from '../../../math/random';
import { layOnBeds } from './lay';

const random = seededRandom(1);

/** A box somewhere in space. */
function box(id, size, more = {}) {
  const pose = {
    position: [500, -300, 70],
    quaternion: rotationAbout(unit([random(), random(), 1]), 6 * random()),
  };
  const mesh = boxMesh(size);
  return {
    id,
    mesh: { ...mesh, vertices: verticesOf(mesh).flatMap((point) => movePoint(pose, point)) },
    ...more,
  };
}

function laid(parts, size) {
  const beds = layOnBeds(parts, size);
  const corners = beds.places.map(({ part, pose }) =>
    verticesOf(parts.find(({ id }) => id === part).mesh).map((point) => movePoint(pose, point)),
  );
  return { ...beds, corners };
}

const liesWithin = (corners, [width, depth]) =>
  corners.every(([x, y]) => x > 0 && y > 0 && x < width && y < depth);

it('lays boxes on their broadest side, within the beds and apart', () => {
  const sizes = Array.from({ length: 30 }, () => [20 + 120 * random(), 10 + 40 * random(), 2 + 5 * random()]);
  const parts = sizes.map((size, index) => box(`box${index}`, size));
  const { count, places, corners, tooLarge } = laid(parts, [200, 150]);
  expect(tooLarge).toEqual([]);
  const area = sizes.reduce((sum, [width, depth]) => sum + width * depth, 0);
  expect(count).toBeLessThanOrEqual(Math.ceil(area / (0.6 * 200 * 150)));
  corners.forEach((own, index) => {
    const heights = own.map(([, , z]) => z);
    expect(Math.min(...heights)).toBeCloseTo(0, 9);
    expect(Math.max(...heights)).toBeCloseTo(sizes[index][2], 6);
    expect(liesWithin(own, [200, 150])).toBe(true);
    const others = corners.filter((_, other) => other < index && places[other].bed === places[index].bed);
    for (const other of others) expect(separation(own, other).distance).toBeGreaterThan(2.99);
  });
});

it('turns a long bar onto the diagonal, gives a longer one a bed of its own, and leaves out what is bought', () => {
  const parts = [
    box('long', [260, 8, 6]),
    box('longer', [300, 8, 6]),
    box('pin', [10, 3, 2]),
    box('nut', [5, 5, 2], { article: 'M3 nut' }),
  ];
  const { count, places, corners, tooLarge } = laid(parts, [200, 200]);
  expect(places.map(({ part, bed }) => `${part} ${bed}`)).toEqual(['long 0', 'longer 1', 'pin 0']);
  expect([count, tooLarge]).toEqual([2, ['longer']]);
  expect(liesWithin(corners[0], [200, 200])).toBe(true);
});
