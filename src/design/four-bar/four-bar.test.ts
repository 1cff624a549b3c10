import { describe, expect, it } from 'vitest';
import { positionAtPhase } from '../../four-bar/cycle/cycle';
import { inputArcs, valuesAt } from '../../four-bar/position';
import { movePoint } from '../../geometry/pose';
import { add, advance, distance, subtract, unit, type Vec3 } from '../../geometry/vector';
import { toolPath } from '../../linkage/place';
import { toDegrees, toRadians } from '../../math/angle';
import { DIMENSIONS_FOUR_BARS } from '../gallery/four-bars/dimensions';
import type { FourBarCandidate } from '../solution';
import { fourBarOf, toolOf } from './dimensions';
import { COUPLER_POINT, handlesOf, reshaped } from './reshape';
import { candidateOf, solveFourBar } from './solve';
import type { FourBarTask } from './task';

const taskOf = (id: string) =>
  DIMENSIONS_FOUR_BARS.find((example) => example.id === id)!.design.task as FourBarTask;
const solved = (task: FourBarTask) => candidateOf(task) as FourBarCandidate;
const pathOf = (id: string) => toolPath(solved(taskOf(id)).linkage, 90).map(({ position }) => position);

describe('the examples', () => {
  it('Chebyshev’s coupler keeps within 0.25% of a line across its ground', () => {
    const straight = pathOf('chebyshev').filter(([, y]) => y < 80.5);
    const [xs, ys] = [0, 1].map((axis) => straight.map((point) => point[axis]));
    expect(Math.max(...xs) - Math.min(...xs)).toBeGreaterThan(80);
    const across = ys.filter((_, index) => xs[index] >= 0 && xs[index] <= 80);
    expect(Math.max(...across) - Math.min(...across)).toBeLessThan(0.2);
  });

  it('the trammel draws an ellipse', () => {
    for (const [x, y] of pathOf('trammel')) expect(Math.hypot(x / 90, y / 30)).toBeCloseTo(1, 12);
  });

  it('the RSSR has the outputs and limits of Rotzoll, Regan, Husty and Hayes’s figure 3, recomputed', () => {
    const rssr = fourBarOf(taskOf('rssr'));
    const outputs = ([1, -1] as const).map((mode) => toDegrees(valuesAt(rssr, toRadians(180), mode)![3]));
    expect(outputs).toEqual([expect.closeTo(-150.4926631, 6), expect.closeTo(162.8494445, 6)]);
    const limits = inputArcs(rssr).flatMap(({ from, to }) =>
      [from, to].map((limit) => (toDegrees(limit) + 360) % 360),
    );
    expect(limits).toEqual([expect.closeTo(145.324184, 6), expect.closeTo(325.2432783, 6)]);
  });
});

it.each([
  [{ lengths: [10, 1, 1, 1] }, 'cannot-assemble', 'input is longer'],
  [{ lengths: [1, 3, 1, 1] }, 'rigid', 'coupler is just as long'],
  [{ lengths: [1, 2, 0, 2] }, 'no-link', 'output has no length'],
  [{ lengths: [0, 0, 0, 0] }, 'no-link', 'input has no length'],
  [{ lengths: [1, 2, 2, -2] }, 'no-link', 'ground has a negative'],
  [{ lengths: [1, 4, 3, 3], form: 'spherical', radius: 1 }, 'no-link', 'less than 180°'],
  [{ lengths: [3, 3, 3, 1], form: 'spherical', radius: 1 }, 'cannot-assemble', 'too far round'],
  [{ lengths: [1, 2, 0, 0], form: 'slider-crank', offset: 4 }, 'cannot-assemble', 'offset'],
  [{ lengths: [0, 2, 0, 0], form: 'double-slider', slant: 180 }, 'rigid', 'parallel'],
  [{ lengths: [1, 1, 1, 1], form: 'rssr', offsets: [5, 5] }, 'cannot-assemble', 'two balls'],
] as const)('names why %j does not move', (fields, cause, words) => {
  expect(solveFourBar({ kind: 'four-bar', ...fields })).toMatchObject({
    cause,
    message: expect.stringContaining(words),
  });
});

function pointsOf(task: FourBarTask, phase: number): Vec3[] {
  const { cycle, frame } = solved(task);
  const { points, coupler } = positionAtPhase(cycle, phase);
  return [...points, movePoint(coupler, toolOf(task).position)].map((point) => movePoint(frame, point));
}

it.each(DIMENSIONS_FOUR_BARS.map(({ id }) => id))('dragging a point of the %s moves that one alone', (id) => {
  const task = taskOf(id);
  for (const phase of [0.4, 2.6, 4.4])
    for (const handle of handlesOf(task.form)) {
      const before = pointsOf(task, phase);
      let to = add(before[handle], [2, task.form === 'double-slider' && handle === 1 ? 0 : -1, 0]);
      if (task.form === 'spherical') to = advance([0, 0, -80], unit(add(to, [0, 0, 80])), 80);
      if (task.form === 'rssr' && handle === 0) to = add(before[0], [0, 0, 2]);
      if (task.form === 'rssr' && handle === 3) to = add(before[3], [2, 0, 0]);
      if (task.form === 'rssr' && handle === COUPLER_POINT)
        to = advance(before[1], subtract(before[2], before[1]), 0.8);
      const changed = reshaped(task, positionAtPhase(solved(task).cycle, phase), handle, to);
      const after = pointsOf(changed, handle === COUPLER_POINT ? phase : 0);
      expect(distance(after[handle], to)).toBeLessThan(1e-9);
      // An RSSR's ball and its pivot move along their axis together.
      const others = handlesOf(task.form).filter(
        (other) =>
          other !== handle && other !== COUPLER_POINT && !(task.form === 'rssr' && other === (handle ^ 1)),
      );
      for (const other of others) expect(distance(after[other], before[other])).toBeLessThan(1e-9);
    }
});
