import { expect, test } from 'vitest';
import { verticesOf } from '../../geometry/solid/mesh';
import { typedSurfaceOf } from './typed-surface';

const drawn = (direction: string[], moment: string[]) =>
  typedSurfaceOf({ kind: 'ruled-surface', direction, moment });

test('a hyperboloid far from the origin is drawn about its waist', () => {
  const surface = drawn(['-sin t', 'cos t', '1'], ['sin t - 500 cos t', '-cos t - 500 sin t', '1'])!;
  expect(surface.ball.centre[2]).toBeCloseTo(500, 3);
  expect(surface.ball.radius).toBeLessThan(3);
  for (const [x, y, z] of verticesOf(surface.mesh)) expect(x * x + y * y - (z - 500) ** 2).toBeCloseTo(1, 8);
});

test('a surface that escapes is cut off, and coordinates of no lines draw nothing', () => {
  const surface = drawn(['0', '0', 't^2 - 1'], ['t', '1', '0'])!;
  expect(surface.rulings.length).toBeGreaterThan(40);
  expect(Math.max(...surface.mesh.vertices.map(Math.abs))).toBeLessThan(20);
  expect(drawn(['1', 't', '0'], ['1', '0', '0'])).toBeUndefined();
});
