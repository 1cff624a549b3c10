import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fromMatrix, fromRollPitchYaw, toMatrix, toRollPitchYaw } from './orientation';
import { angleBetween, rotate } from './quaternion';

const angle = fc.oneof(
  fc.double({ min: -4, max: 4, noNaN: true }),
  fc.constantFrom(0, Math.PI / 2, -Math.PI / 2, Math.PI),
);

it('rolls about x first and yaws about z last', () => {
  const turned = rotate(fromRollPitchYaw([Math.PI / 2, 0, Math.PI / 2]), [0, 1, 0]);
  [0, 0, 1].forEach((expected, axis) => expect(turned[axis]).toBeCloseTo(expected, 14));
});

it('has the turned axes as the columns of its matrix', () => {
  const matrix = toMatrix(fromRollPitchYaw([0, 0, Math.PI / 2])).flat();
  [0, -1, 0, 1, 0, 0, 0, 0, 1].forEach((expected, index) => expect(matrix[index]).toBeCloseTo(expected, 14));
});

it('comes back from angles and from a matrix, at gimbal lock and half turns too', () => {
  const property = fc.property(fc.tuple(angle, angle, angle), (angles) => {
    const quaternion = fromRollPitchYaw(angles);
    expect(angleBetween(fromRollPitchYaw(toRollPitchYaw(quaternion)), quaternion)).toBeLessThan(1e-7);
    expect(angleBetween(fromMatrix(toMatrix(quaternion)), quaternion)).toBeLessThan(1e-14);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it('accepts a matrix typed with two decimals', () => {
  const quaternion = fromMatrix([
    [0.71, -0.71, 0],
    [0.71, 0.71, 0],
    [0, 0, 1],
  ]);
  expect(angleBetween(quaternion, fromRollPitchYaw([0, 0, Math.PI / 4]))).toBeLessThan(0.005);
});

it.each([
  [
    'a mirror',
    [
      [-1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
  ],
  [
    'a stretch',
    [
      [2, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
  ],
  [
    'zero',
    [
      [0, 0, 0],
      [0, 0, 0],
      [0, 0, 0],
    ],
  ],
])('refuses %s', (_, matrix) => {
  expect(fromMatrix(matrix)).toBeUndefined();
});
