import { describe, expect, it } from 'vitest';
import { cross, distance, length, subtract } from '../../geometry/vector';
import { placer, toolPose } from '../../linkage/place';
import { seededRandom } from '../../math/random';
import { finish } from '../../math/stepwise';
import { harmonicPoint } from '../../motion/curves/harmonic/harmonic-curve';
import { harmonicFormula, randomHarmonics } from '../../motion/curves/harmonic/random-harmonics';
import { designFor, designSchema } from '../design';
import { CURVE_EXAMPLES } from '../gallery/curves';
import { keepResult } from '../kept';
import { preview, solve } from '../solve';

const reopen = (design) => designSchema.parse(JSON.parse(JSON.stringify(design)));
const example = (id) => reopen(CURVE_EXAMPLES.find((entry) => entry.id === id).design);
const axesOf = ({ chosen }) => chosen.linkage.joints.map(({ axis }) => axis);

describe('the gallery', () => {
  it.each([
    ['ellipse', 'planar', 8, 10],
    ['spatial-ellipse', 'spatial', 8, 10],
    ['line', 'planar', 8, 10],
    ['cardioid', 'planar', 6, 7],
    ['viviani', 'spherical', 6, 7],
    ['trefoil', 'spatial', 20, 28],
  ])('draws the %s with a compact %s scissor of %i links and %i joints', (id, layout, links, joints) => {
    const { chosen, candidates } = finish(solve(example(id)));
    expect([chosen.layout, chosen.linkage.links.length, chosen.linkage.joints.length]).toEqual([
      layout,
      links,
      joints,
    ]);
    expect(chosen.flatPositions.length > 0).toBe(layout !== 'spatial');
    expect(chosen.figures.reach).toBeLessThan(2);
    expect(candidates.length).toBeGreaterThan(1);
  });

  it('has all axes of the spherical scissor through the centre', () => {
    for (const { point, direction } of axesOf(finish(solve(example('viviani')))))
      expect(length(cross(point, direction))).toBeLessThan(1e-9);
  });
});

it.each([
  ['a small top harmonic', ['0.003 cos 6t', '0.002 sin(6t + 1)', '0.001 cos(6t + 2)'], 38],
  ['a tiny top harmonic', ['1e-7 cos 6t', '2e-7 sin(6t + 1)', '1e-7 cos(6t + 2)'], 38],
  ['a tiny circle on top', ['1e-5 cos 6t', '1e-5 sin 6t', '0'], 34],
])('keeps the scissor compact for a space curve with %s', (_, top, links) => {
  const curve = randomHarmonics(seededRandom(6), 5, false, 0);
  const [x, y, z] = top.map((term, part) => `${harmonicFormula(curve, part)} + ${term}`);
  const { linkage, figures } = finish(solve(designFor({ kind: 'curve', x, y, z }))).chosen;
  expect(linkage.links).toHaveLength(links);
  expect(figures.reach).toBeLessThan(2);
});

it.each([1, 2, 3, 4])('draws a random curve where it lies, small or far away (seed %i)', (seed) => {
  const curve = randomHarmonics(seededRandom(seed), 1 + seed, seed % 2 === 0, 1);
  const [size, offset] = seed > 2 ? [1e-3, 0] : [1, 1e3];
  const [x, y, z] = [0, 1, 2].map((part) => `${offset} + ${size} * (${harmonicFormula(curve, part)})`);
  const { linkage } = finish(solve(designFor({ kind: 'curve', x, y, z }))).chosen;
  for (const angle of [0, 0.7, 2.2, 5]) {
    const wanted = harmonicPoint(curve, angle).map((value) => offset + size * value);
    expect(distance(toolPose(linkage, placer(linkage)(angle)).position, wanted)).toBeLessThan(1e-9 * size);
  }
});

describe('a stroke', () => {
  const design = example('heart');
  const best = finish(solve(design));
  const other = finish(solve({ ...design, choice: best.candidates[1].choice }));
  const trail = { choice: best.chosen.choice, fit: best.curve.fit };
  const withPoint = (point) => ({
    ...design,
    task: { ...design.task, points: design.task.points.with(3, point) },
  });

  it('is saved with its fit and its scissor, which go if the points are edited by hand', () => {
    const saved = reopen(keepResult(design, other));
    expect(finish(solve(saved)).chosen.linkage).toEqual(other.chosen.linkage);
    const edited = withPoint([90, 20, 0]);
    expect(finish(solve({ ...saved, task: edited.task })).chosen).toEqual(finish(solve(edited)).chosen);
  });

  it('is followed by the same scissor when a control point moves a little', () => {
    const [x, y] = design.task.points[3];
    const moved = axesOf(preview(withPoint([x + 0.2, y, 0]), trail));
    axesOf(best).forEach(({ point }, joint) => expect(distance(point, moved[joint].point)).toBeLessThan(5));
  });

  it('has its seed where the user puts it, and the same fit', () => {
    const { seed } = best.chosen.choice;
    const point = subtract(seed.axis.point, [3, 2, 0]);
    const choice = { ...best.chosen.choice, seed: { ...seed, axis: { ...seed.axis, point } } };
    const moved = preview({ ...design, choice }, trail);
    expect(
      distance(moved.chosen.linkage.joints.find(({ id }) => id === `m${seed.rung}`).axis.point, point),
    ).toBeLessThan(1e-9);
    expect(moved.curve.fit).toEqual(best.curve.fit);
  });
});
