import fc from 'fast-check';
import { expect, test } from 'vitest';
import { closestShares, segmentOffset } from './segment';
import { advance, distance, length, subtract } from './vector';

const along = (from, to, share) => advance(from, subtract(to, from), share);

/** Distance is convex in both shares, so nested ternary searches find its minimum. */
function bruteForce(a0, a1, b0, b1) {
  function least(f) {
    let [low, high] = [0, 1];
    for (let round = 0; round < 60; round++) {
      const third = (high - low) / 3;
      if (f(low + third) < f(high - third)) high -= third;
      else low += third;
    }
    return f(low);
  }
  return least((s) => least((t) => distance(along(a0, a1, s), along(b0, b1, t))));
}

// prettier-ignore
test.each([
  ['skew', [-1, 0, 0], [1, 0, 0], [0, -1, 2], [0, 1, 2], 2],
  ['crossing', [-1, 0, 0], [1, 0, 0], [0, -1, 0], [0, 1, 0], 0],
  ['parallel, side by side', [0, 0, 0], [4, 0, 0], [6, 3, 0], [2, 3, 0], 3],
  ['parallel, one past the other', [0, 0, 0], [1, 0, 0], [5, 3, 0], [9, 3, 0], 5],
  ['in one line', [0, 0, 0], [1, 0, 0], [7, 0, 0], [3, 0, 0], 2],
  ['a point and a segment', [1, 2, 0], [1, 2, 0], [0, 0, 0], [4, 0, 0], 2],
  ['a segment and a point', [0, 0, 0], [4, 0, 0], [1, 2, 0], [1, 2, 0], 2],
  ['two points', [0, 0, 0], [0, 0, 0], [3, 4, 0], [3, 4, 0], 5],
])('%s', (_, a0, a1, b0, b1, expected) => {
  expect(length(segmentOffset(a0, a1, b0, b1))).toBeCloseTo(expected, 12);
});

// A small grid makes parallel, touching and zero-length segments common.
test.each([1, 1000])('agrees with brute force on a grid of %i steps to a unit', (steps) => {
  const coordinate = fc.integer({ min: -steps, max: steps }).map((step) => step / steps);
  const point = fc.tuple(coordinate, coordinate, coordinate);
  fc.assert(
    fc.property(point, point, point, point, (a0, a1, b0, b1) => {
      const offset = segmentOffset(a0, a1, b0, b1);
      expect(length(offset)).toBeCloseTo(bruteForce(a0, a1, b0, b1), 8);
      const [s, t] = closestShares(a0, a1, b0, b1);
      expect(distance(subtract(along(b0, b1, t), along(a0, a1, s)), offset)).toBeLessThan(1e-12);
    }),
    { seed: 1, numRuns: 150 },
  );
});
