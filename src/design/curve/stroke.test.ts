import { describe, expect, it } from 'vitest';
import { distanceToPolyline, unrolled } from '../../geometry/polyline';
import { controlPointsFor, strokeOf, toleranceOf } from './stroke';

const { cos, sin, PI } = Math;
const flat = (...pairs) => pairs.map(([x, y]) => [x, y, 0]);
const sampled = (count, end, f) => flat(...Array.from({ length: count }, (_, i) => f((end * i) / count)));
const task = (points, more) => ({ kind: 'curve', points, ...more });
const ellipse = (t) => [50 * cos(t), 20 * sin(t)];

describe('a stroke', () => {
  it.each([
    ['a right triangle', true, flat([0, 1], [0, 0], [1, 0])],
    ['a long rectangle', true, flat([0, 0], [0, 1], [9, 1], [9, 0])],
    ['coarse samples', true, sampled(9, 2 * PI, ellipse)],
    ['a sketch that nearly meets', true, sampled(300, 1.95 * PI, ellipse)],
    ['two points', false, flat([0, 0], [1, 1])],
    ['a half circle', false, sampled(5, 1.25 * PI, (t) => [cos(t), sin(t)])],
    ['an S', false, sampled(12, 2.2 * PI, (t) => [sin(t), t / 2])],
  ])('of %s is closed: %s, unless the task says otherwise', (_, closed, points) => {
    expect(strokeOf(task(points))).toEqual({ points, closed });
    expect(strokeOf(task(points, { closed: !closed })).closed).toBe(!closed);
  });

  it('has no repeated points, and formulas have none at all', () => {
    const points = flat([0, 0], [1, 0], [0, 1]);
    expect(strokeOf(task([points[0], ...points, points[0]]))).toEqual({ points, closed: true });
    expect(strokeOf({ kind: 'curve', x: 't' })).toBeUndefined();
  });

  it('has a hundredth of its size as its tolerance, unless one is given', () => {
    const points = sampled(8, 2 * PI, ellipse);
    expect([toleranceOf(task(points)), toleranceOf(task(points, { tolerance: 3 }))]).toEqual([1, 3]);
  });

  it.each([true, false])('is followed by a few control points, closed: %s', (closed) => {
    const points = sampled(500, (closed ? 2 : 1.5) * PI, (t) => [
      50 * cos(t),
      25 * sin(2 * t) + 9 * sin(3 * t),
    ]);
    const controls = controlPointsFor({ points, closed });
    const smooth = unrolled(strokeOf(task(controls, { smooth: true, closed })).points, closed);
    expect(controls.length).toBeLessThan(20);
    expect(Math.max(...points.map((point) => distanceToPolyline(point, smooth)))).toBeLessThan(1.1);
  });
});
