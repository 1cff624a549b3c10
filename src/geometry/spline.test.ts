import { describe, expect, it } from 'vitest';
import { anglesRoundTurn } from '../math/angle';
import { CENTRIPETAL, CHORDAL, splineThrough } from './spline';
import { distance, length } from './vector';

const POINTS = [
  [0, 0, 0],
  [3, 1, 0],
  [4, 5, 2],
  [-1, 4, 1],
  [-2, 3, 0],
];

describe('a spline', () => {
  it.each([true, false])('passes its points with one acceleration on both sides, closed: %s', (closed) => {
    const spline = splineThrough(POINTS, closed, CENTRIPETAL);
    POINTS.forEach((point, i) => expect(distance(spline(i), point)).toBeLessThan(1e-14));
    /** By a one-sided difference that is exact for a cubic. */
    function acceleration(side, end) {
      const time = Math.sqrt(distance(POINTS[side], POINTS[(side + 1) % 5]));
      const [a, b, c, d] = [0, 1, 2, 3].map((step) => spline(side + Math.abs(end - step / 3)));
      return a.map((_, k) => (2 * a[k] - 5 * b[k] + 4 * c[k] - d[k]) / (time / 3) ** 2);
    }
    for (const i of closed ? [0, 1, 2, 3, 4] : [1, 2, 3]) {
      expect(distance(acceleration((i + 4) % 5, 1), acceleration(i, 0))).toBeLessThan(1e-12);
    }
  });

  it('follows a circle to within the known h⁴ / 384', () => {
    const circle = anglesRoundTurn(24).map((angle) => [Math.cos(angle), Math.sin(angle), 0]);
    const miss = 1 - length(splineThrough(circle, true, CHORDAL)(23.5));
    expect(miss / ((Math.PI / 12) ** 4 / 384)).toBeCloseTo(1, 1);
  });
});
