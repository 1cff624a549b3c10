import { describe, expect, it } from 'vitest';
import { distance, length, perimeter } from '../../geometry/vector';
import { sampleFormulas } from './formula-samples';

const sample = (task) => sampleFormulas({ kind: 'curve', ...task }, 200);

describe('sampleFormulas', () => {
  it.each([
    { x: 'cos(t/3)', y: 'sin(t/3)' },
    { x: 'cos²t - sin²t', y: '2 sin t cos t' },
    { x: '(1 - t²)/(1 + t²)', y: '2t/(1 + t²)' },
    { x: '(1e4 - t²)/(1e4 + t²)', y: '200t/(1e4 + t²)' },
    { x: 'cos t', y: 'sin t', range: [0, 6.28] },
  ])('goes once round the circle %j', (task) => {
    const points = sample(task);
    expect(points).toHaveLength(200);
    expect(perimeter(points)).toBeCloseTo(2 * Math.PI, 2);
    expect(distance(points[0], points[199])).toBeGreaterThan(1e-5);
  });

  it('runs from one end of a range to the other', () => {
    const points = sample({ x: 't', z: 't^2', range: [-1, 3] });
    expect([points[0], points[199]]).toEqual([
      [-1, 0, 1],
      [3, 0, 9],
    ]);
    expect(points).toEqual(points.toSorted((a, b) => a[0] - b[0]));
  });

  it.each([{ x: 't', y: 't^2' }, { x: 't', y: '1/t' }, { x: 'tan t' }, { x: '1/t^2', range: [-1, 1] }])(
    'shows a moderate piece of the unbounded %j',
    (task) => {
      const farthest = Math.max(...sample(task).map(length));
      expect(farthest).toBeGreaterThan(1);
      expect(farthest).toBeLessThan(30);
    },
  );

  it('gives nothing for a faulty formula or a stroke', () => {
    expect(sample({ x: 'sin(' })).toBeUndefined();
    expect(sample({ points: [] })).toBeUndefined();
  });
});
