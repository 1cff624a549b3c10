import { describe, expect, test } from 'vitest';
import { type Design, designFor } from '../../design/design';
import { CURVE_EXAMPLES } from '../../design/gallery/curves';
import { preview } from '../../design/solve';
import { distanceToPolyline } from '../../geometry/polyline';
import { cross, distance, dot, length, unit, type Vec3 } from '../../geometry/vector';
import { placer, toolPose } from '../../linkage/place';
import { anglesRoundTurn } from '../../math/angle';
import { tidyStroke } from '../sketch/tidy';
import { planeOf } from './plane';
import { skeletonOf } from './skeleton';
import { traceOf } from './trace';

function candidateOf(design: Design) {
  const solution = preview(design, {});
  if (solution.outcome !== 'solved') throw new Error(solution.message);
  return solution.chosen;
}
const example = (id: string) => candidateOf(CURVE_EXAMPLES.find((entry) => entry.id === id)!.design);

test('the trace keeps to the tool’s path, through the ripples of a high harmonic too', () => {
  const { linkage } = candidateOf(
    designFor({ kind: 'curve', x: 'cos(t) + 0.1 cos(24t)', y: 'sin(t) + 0.1 sin(24t)' }),
  );
  const { points } = traceOf(linkage);
  const place = placer(linkage);
  const misses = anglesRoundTurn(499).map((angle) =>
    distanceToPolyline(toolPose(linkage, place(angle)).position, points),
  );
  expect(Math.max(...misses)).toBeLessThan(1e-3);
  expect(distance(points[0], points.at(-1)!)).toBeLessThan(1e-9);
});

describe('a skeleton', () => {
  test('grows by the steps of the construction, with four new sides to a cell', () => {
    const ellipse = example('ellipse');
    const steps = [0, 1, 2, 3, 4].map((step) => skeletonOf(ellipse, step));
    expect(steps.map(({ joints }) => joints.size)).toEqual([0, 3, 6, 8, 10]);
    const fresh = steps.map(
      ({ links }) => links.flatMap(({ rods }) => rods).filter((rod) => rod.fresh).length,
    );
    expect(fresh).toEqual([0, 0, 4, 4, 4]);
  });

  test('of Viviani’s curve lies on its sphere', () => {
    const { links, sphere } = skeletonOf(example('viviani'));
    expect(length(sphere!.centre)).toBeLessThan(1e-6);
    for (const point of links.flatMap(({ rods }) => rods.flatMap(({ points }) => points)))
      expect(length(point)).toBeCloseTo(80, 6);
  });

  test('of a crank is one rod, from the hinge to the pen', () => {
    const { links } = skeletonOf(candidateOf(designFor({ kind: 'curve', x: '5 cos(t)', y: '5 sin(t)' })));
    const rods = links.flatMap((link) => link.rods);
    expect(rods.map(({ points: [from, to] }) => distance(from, to))).toEqual([expect.closeTo(5, 9)]);
  });
});

test('points have a plane only if they lie in one, and a line gets a level one', () => {
  const tilted: Vec3[] = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
    [1, 1, -1],
  ];
  expect(length(cross(planeOf(tilted)!.direction, [1, 1, 1]))).toBeLessThan(1e-12);
  expect(planeOf([...tilted, [0, 0, 1.01]])).toBeUndefined();
  expect(
    planeOf([
      [0, 0, 2],
      [3, 0, 2],
    ])!.direction,
  ).toEqual([0, 0, 1]);
  expect(
    dot(
      planeOf([
        [0, 0, 0],
        [1, 1, 1],
      ])!.direction,
      unit([-1, -1, 2]),
    ),
  ).toBeCloseTo(1, 12);
});

test('a sketch loses the stairs of whole pixels, and a click is no sketch', () => {
  const plane = { point: [0, 0, 0], direction: [0, 0, 1] } as const;
  const raw = anglesRoundTurn(700).map((angle): Vec3 => [
    Math.round(100 * Math.cos(angle)),
    Math.round(100 * Math.sin(angle)),
    0,
  ]);
  const roughness = (points: Vec3[]) =>
    Math.hypot(...points.map((point) => length(point) - 100)) / Math.sqrt(points.length);
  const tidy = tidyStroke(raw, plane, 1)!;
  expect(tidy.length).toBeLessThan(raw.length / 2);
  expect(roughness(tidy)).toBeLessThan(0.7 * roughness(raw));
  expect(tidyStroke(raw.slice(0, 3), plane, 1)).toBeUndefined();
});
