import { expect, test } from 'vitest';
import { dualQuaternionOf, toPose } from '../../../geometry/dual-quaternion';
import { rotate } from '../../../geometry/quaternion';
import { advance, cross, distance, length, subtract, unit, type Vec3 } from '../../../geometry/vector';
import { placer, toolPose } from '../../../linkage/place';
import { seededRandom } from '../../../math/random';
import { finish } from '../../../math/stepwise';
import { rotationOf } from '../../../motion/rotation-factor';
import { moveLine } from '../../../geometry/pose';
import { dhTable } from '../../../linkage/dh';
import { type Design, designFor, designSchema } from '../../design';
import { keepResult } from '../../kept';
import type { Candidate, Solution } from '../../solution';
import { preview, solve } from '../../solve';
import published from '../published.fixture.json';
import { randomLines } from '../random-input';
import type { LinesTask } from '../task';

const linesTask = (...lines: [Vec3, Vec3][]): LinesTask => ({
  kind: 'lines',
  lines: lines.map(([point, direction]) => ({ point, direction })),
});

function solvedOf(solution: Solution) {
  if (solution.outcome !== 'solved') throw new Error(solution.message);
  return solution;
}

const solved = (design: Design) => solvedOf(finish(solve(design)));

function expectThrough({ linkage, stops, name }: Candidate, { lines }: LinesTask) {
  expect(name).toBe('Bennett linkage');
  expect(stops).toEqual(stops.toSorted((a, b) => a - b));
  lines.forEach(({ point, direction }, index) => {
    const { position, quaternion } = toolPose(linkage, placer(linkage)(stops[index]));
    expect(distance(rotate(quaternion, [0, 0, 1]), unit(direction))).toBeLessThan(1e-9);
    expect(length(cross(subtract(position, point), unit(direction)))).toBeLessThan(1e-7);
  });
}

test('angles of 0 and weights of 1 give the linkage printed in section 6', () => {
  const { lines, leading, factors } = published.threeLines;
  const task = linesTask(
    ...lines.map(([a, b, c, d, e, f]): [Vec3, Vec3] => [cross([a, b, c], [d, e, f]), [a, b, c]]),
  );
  const { chosen } = solved({ ...designFor(task), choice: { kind: 'lines', angles: [0, 0, 0] } });
  expectThrough(chosen, task);
  expect(chosen.choice).toMatchObject({ weights: [1, expect.closeTo(1, 9), expect.closeTo(1, 9)] });

  // The first printed factor is a joint on the ground, and the second lies at a fixed distance and twist from it.
  const [lead, first, second] = [leading, ...factors].map((parts) =>
    dualQuaternionOf((index) => parts[index]),
  );
  const [a, b] = [first, second].map((factor) => moveLine(toPose(lead)!, rotationOf(factor)!.axis));
  const misses = [0, 3].map((joint) => {
    const { point, direction } = chosen.linkage.joints[joint].axis;
    return length(cross(direction, a.direction)) + length(cross(subtract(point, a.point), a.direction));
  });
  expect(Math.min(...misses)).toBeLessThan(1e-5);
  const normal = unit(cross(a.direction, b.direction));
  const offset = Math.abs(
    subtract(a.point, b.point).reduce((sum, part, axis) => sum + part * normal[axis], 0),
  );
  expect(Math.min(...dhTable(chosen.linkage).map((row) => Math.abs(row.distance - offset)))).toBeLessThan(
    1e-5,
  );

  const best = solved(designFor(task)).chosen;
  expect(best.figures.across).toBeLessThan(chosen.figures.across / 3);
});

test.each<[string, LinesTask]>([
  [
    'meeting in a point',
    linesTask(
      [
        [0, 0, 0],
        [1, 0, 0],
      ],
      [
        [0, 0, 0],
        [0, 1, 0],
      ],
      [
        [0, 0, 0],
        [0, 0, -1],
      ],
    ),
  ],
  [
    'coplanar',
    linesTask(
      [
        [0, 0, 0],
        [1, 0, 0],
      ],
      [
        [80, 20, 0],
        [-1, 2, 0],
      ],
      [
        [0, 60, 0],
        [-1, -2, 0],
      ],
    ),
  ],
  [
    'in a flat pencil',
    linesTask(
      [
        [50, 0, 0],
        [1, 0, 0],
      ],
      [
        [40, 40, 0],
        [1, 1, 0],
      ],
      [
        [0, 50, 0],
        [0, 1, 0],
      ],
    ),
  ],
  [
    'parallel, with one reversed',
    linesTask(
      [
        [0, 0, 0],
        [0, 0, 1],
      ],
      [
        [60, 0, 0],
        [0, 0, 1],
      ],
      [
        [20, 50, 0],
        [0, 0, -1],
      ],
    ),
  ],
  [
    'coincident, two of them',
    linesTask(
      [
        [0, 0, 0],
        [0, 1, 1],
      ],
      [
        [60, 0, 0],
        [1, 0, 1],
      ],
      [
        [0, 0, 0],
        [0, 1, 1],
      ],
    ),
  ],
])('lines that are %s get a linkage', (_, task) => {
  const { candidates } = solved(designFor(task));
  for (const candidate of candidates) expectThrough(candidate, task);
  expect(candidates[0].figures.across).toBeGreaterThan(50);
  expect(candidates[0].figures.across).toBeLessThan(500);
});

test('parallel and identical lines get a named cause', () => {
  const upright = (...xs: number[]) =>
    linesTask(
      ...xs.map((x, z): [Vec3, Vec3] => [
        [x, x * x, z],
        [0, 0, 1 + z],
      ]),
    );
  expect(finish(solve(designFor(upright(0, 1, 2))))).toMatchObject({ cause: 'parallel-turns' });
  expect(finish(solve(designFor(upright(1, 1, 1))))).toMatchObject({ cause: 'repeated-pose' });
});

test('a saved linkage reopens as it was, by its slides or by its weights, and gets bodies', () => {
  const task = randomLines(seededRandom(3));
  const design = { ...designFor(task), bodies: { barRadius: 1.5 } };
  const first = solved(design);
  expectThrough(first.chosen, task);
  expect(first.build?.clearance?.verdict).toBe('clear');
  const reopened = solved(designSchema.parse(JSON.parse(JSON.stringify(keepResult(design, first)))));
  expect(reopened.named).toBe('kept');
  expect(reopened.chosen.linkage).toEqual(first.chosen.linkage);
  const { choice } = first.chosen;
  if (choice.kind !== 'lines') throw new Error('Another kind of choice');
  const weighed = solved({ ...designFor(task), choice: { ...choice, slides: undefined } });
  expect(weighed.named).toBe('choice');
  expect(weighed.chosen.figures.across).toBeCloseTo(first.chosen.figures.across, 6);
});

test('the linkage follows a line that is turned through -k, without a jump', () => {
  const at = (step: number) =>
    linesTask(
      [
        [0, 0, 0],
        [1, 0, 1],
      ],
      [
        [70, 10, 20],
        [0, 1, 0],
      ],
      [[20, 60, 40], advance([0, 0, -1], [1, 1, 0], step / 200)],
    );
  let { chosen } = solved(designFor(at(-10)));
  for (let step = -9; step <= 10; step++) {
    const next = solvedOf(preview(designFor(at(step)), { choice: chosen.choice })).chosen;
    expectThrough(next, at(step));
    const moves = next.linkage.joints.map(({ axis }, joint) =>
      distance(axis.point, chosen.linkage.joints[joint].axis.point),
    );
    expect(Math.max(...moves)).toBeLessThan(0.05 * chosen.figures.across);
    chosen = next;
  }
});
