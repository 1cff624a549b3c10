import { expect, it } from 'vitest';
import { IDENTITY_POSE } from '../../../geometry/pose';
import { distance } from '../../../geometry/vector';
import { seededRandom } from '../../../math/random';
import { countClosedSurfaces } from '../checks';
import { FieldBarrier } from './distances';
import { surfaceOf } from './surface';

const size = [13, 12, 11];
const places = Array.from({ length: 13 * 12 * 11 }, (_, i) => [
  i % 13,
  Math.floor(i / 13) % 12,
  Math.floor(i / 156),
]);

/** Noise, with this share of the nodes inside and none on the walls. */
function noise(seed, share) {
  const random = seededRandom(seed);
  const isWall = (place) => place.some((part, k) => part === 0 || part === size[k] - 1);
  const depths = Float32Array.from(
    places,
    (place) => (0.1 + random()) * (!isWall(place) && random() < share ? 1 : -1),
  );
  return { frame: IDENTITY_POSE, cell: 1, size, depths };
}

it.each([1, 2, 3])('closes the surface of noise, which has every kind of cell: seed %d', (seed) => {
  expect(countClosedSurfaces(surfaceOf(noise(seed, 0.5)))).toBeGreaterThan(0);
});

it('measures each outside node to the nearest vertex of the surface, as a plain search does', () => {
  const field = noise(4, 0.01);
  const { vertices } = surfaceOf(field);
  const crossings = Array.from({ length: vertices.length / 3 }, (_, i) =>
    vertices.slice(3 * i, 3 * i + 3),
  ).filter((point) => point.filter(Number.isInteger).length === 2);
  const barrier = new FieldBarrier(field, 0);
  places.forEach((place, node) => {
    const plain = field.depths[node] > 0 ? 0 : Math.min(...crossings.map((point) => distance(point, place)));
    expect(barrier.distance(...place)).toBeCloseTo(plain, 4);
  });
});
