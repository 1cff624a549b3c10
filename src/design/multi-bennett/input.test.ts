import { expect, it } from 'vitest';
import { add, cross, distance, length, subtract, unit } from '../../geometry/vector';
import { finish } from '../../math/stepwise';
import { designFor, designSchema } from '../design';
import { MULTI_BENNETT_EXAMPLES } from '../gallery/motions/multi-bennett';
import { keepResult } from '../kept';
import { preview, solve } from '../solve';
import { analyseMultiBennett } from './analyse';
import { MULTI_BENNETT_LINES } from './axes';
import { readFactorText, textOfFactor } from './typed';

const [RING, PAPER] = MULTI_BENNETT_EXAMPLES.map(({ design }) => design.task);
const { linesOf, withLine } = MULTI_BENNETT_LINES;
const solved = (task) => finish(solve(designFor(task)));
const offAxis = (point, axis) => length(cross(subtract(point, axis.point), axis.direction));
const K = [0, 0, 0, 1, 0, 0, 0, 0];

it.each([
  [{ h: [3, 0, 0, 0, 0, 1, 0, 0] }, 'bad-motion', /h is no hinge.*no axis/],
  [{ n: [1, 0, 0, 0] }, 'bad-motion', /n is no hinge/],
  [{ m: [0, 1, 0, 0, 2, 0, 1, 0] }, 'bad-motion', /m is no hinge.*real part/],
  [{ h: [0, 2, -1, -3, 0, 24, -74, 40] }, 'bad-motion', /Study condition/],
  [{ h: K, m: [0, 1, 0, 0, 0, 0, 0, 5] }, 'degenerate', /h and m turn at the same speed/],
  [{ h: K, m: [1, 0, 0, 2, 0, 5, 0, 0] }, 'planar', /parallel/],
  [{ h: K, m: [1, 2, 0, 0, 0, 0, 5, 0] }, 'spherical', /meet/],
  [{ n: [1, -2, 3, -3] }, 'degenerate', /n is parallel to m/],
  [{ n: [1, 2, 1, 3] }, 'degenerate', /n is parallel to h′/],
  [
    { h: [0, 0, 0, -1, 0, 0, 0, 0], m: [1, -2, -1, -2, 0, 60, -60, -30], n: [-2, 1, -2, 2] },
    'degenerate',
    /no one place/,
  ],
  [
    { h: [0, 0, 0, -2, 0, 0, 0, 0], m: [0, -1, -1, 2, 0, 50, 170, 110], n: [0, 2, -2, -1] },
    'degenerate',
    /hold the loop nowhere/,
  ],
])('names what is wrong with %j', (change, cause, message) => {
  const solution = solved({ ...PAPER, ...change });
  expect(solution).toMatchObject({ outcome: 'unsolved', cause, message: expect.stringMatching(message) });
  expect(!!solution.badInput).toBe(cause === 'bad-motion');
});

it.each([
  { n: [0, 0, 1, 0, 0, 0, 0, 0] },
  { h: ['1/0', ...K.slice(1)] },
  { h: ['two', ...K.slice(1)] },
  { m: [1] },
])('refuses a file with %j', (change) =>
  expect(designSchema.safeParse(designFor({ ...PAPER, ...change })).success).toBe(false),
);

it('factors plain quaternions, though they make no linkage (Example 3.6)', () => {
  const primal = (h) => [...h.slice(0, 4), 0, 0, 0, 0];
  const analysis = analyseMultiBennett({ ...PAPER, h: primal(PAPER.h), m: primal(PAPER.m) });
  expect(analysis.obstacle.cause).toBe('spherical');
  expect(analysis.factorizations[0][1]).toEqual([0, -1, 1, 0, 0, 0, 0, 0]);
});

it('keeps typed fractions exact', () => {
  const m = readFactorText('m', 'm = -2 - 2/3 i + j - k - eps (15i + 22j + 12k)');
  expect(m).toEqual([-2, '-2/3', 1, -1, 0, -15, -22, -12]);
  expect(readFactorText('m', textOfFactor(m))).toEqual(m);
  expect(analyseMultiBennett({ ...PAPER, m }).exactFactorizations[0][2][1]).toBe('-2/3');
  expect(readFactorText('n', '0.5 - j + eps i')).toEqual([0.5, 0, -1, 0]);
  for (const text of ['t - i', '0', '2 i +', '1e30 i'])
    expect(readFactorText('h', text)).toHaveProperty('fault');
});

it('corrects the text of a dragged axis, which is cut short, and says so', () => {
  const dragged = withLine(RING, 1, { point: [-40.3, -101.7, -70.1], direction: unit([-1.1, 2.3, 0.7]) });
  const retyped = { ...dragged, m: readFactorText('m', textOfFactor(dragged.m)) };
  expect(analyseMultiBennett(dragged).corrected).toEqual([]);
  expect(analyseMultiBennett(retyped).corrected).toEqual(['m']);
  expect(distance(linesOf(retyped)[1].point, linesOf(dragged)[1].point)).toBeLessThan(0.05);
});

it('has its three lines on the joints h, m and n, wherever they are put', () => {
  const direction = unit([0.2, 1, 2]);
  const turned = withLine(RING, 2, { ...linesOf(RING)[2], direction });
  expect(distance(linesOf(turned)[2].direction, direction)).toBeLessThan(1e-12);
  const point = add(linesOf(turned)[2].point, [9, -7, 4]);
  const steered = withLine(turned, 2, { ...linesOf(turned)[2], point });
  expect(distance(linesOf(steered)[2].point, point)).toBeLessThan(1e-6);
  expect(Math.hypot(...steered.n.slice(1))).toBeCloseTo(Math.hypot(...RING.n.slice(1)), 12);

  const moved = withLine(steered, 0, { point: [5, -30, 60], direction: [0, 1, -3] });
  const { joints } = solved(moved).chosen.linkage;
  [0, 2, 3].forEach((joint, line) => {
    expect(offAxis(linesOf(moved)[line].point, joints[joint].axis)).toBeLessThan(1e-9);
    expect(distance(linesOf(moved)[line].direction, joints[joint].axis.direction)).toBeLessThan(1e-12);
  });
});

it.each([1e-6, 1e6])('is the same linkage at %f times the size', (factor) => {
  const scaled = (h) => h.map((x, part) => (part < 4 ? x : factor * x));
  const { figures } = solved({ ...PAPER, h: scaled(PAPER.h), m: scaled(PAPER.m) }).chosen;
  expect(figures.across / factor).toBeCloseTo(solved(PAPER).chosen.figures.across, 6);
});

it('keeps its home through a drag and in a saved design', () => {
  const choice = { kind: 'multi-bennett', home: [0, 90] };
  expect(preview(designFor(RING), { choice }).chosen.choice).toEqual(choice);
  const saved = keepResult(designFor(PAPER), solved(PAPER));
  const reopened = finish(solve(designSchema.parse(JSON.parse(JSON.stringify(saved)))));
  expect(reopened.named).toBe('kept');
  expect(reopened.chosen.linkage).toEqual(solved(PAPER).chosen.linkage);
});

it('gives the Bennett linkage of a lock bodies that are proved clear', () => {
  const design = {
    ...designFor({ ...RING, lock: { parameter: 's', angle: 30 } }),
    bodies: { barRadius: 1.5 },
  };
  expect(finish(solve(design)).build.clearance.verdict).toBe('clear');
});
