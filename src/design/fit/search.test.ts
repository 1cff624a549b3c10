import { describe, expect, it } from 'vitest';
import { composePoses, movePoint } from '../../geometry/pose';
import { distance, scale, UNIT_AXES } from '../../geometry/vector';
import { placer, toolPose } from '../../linkage/place';
import { seededRandom } from '../../math/random';
import { finish } from '../../math/stepwise';
import { randomSet } from '../chain/random-sets';
import { missAtStops } from '../chain/stop-miss';
import { designFor, designSchema } from '../design';
import { keepResult } from '../kept';
import { spanOf } from '../poses/task';
import { solve } from '../solve';
import { inertiaEllipsoid } from './object-shape';
import { posesOfRandomMotion } from './random-cubic';
import { refit, searchFits } from './search';

const taskOf = (poses, more = {}) => ({ kind: 'poses', method: 'fit', poses, ...more });
const fitsOf = (task, pace = 'full') => finish(searchFits(task, pace));
const shifted = (pose, by) => ({ ...pose, position: pose.position.map((part) => part + by) });
const toolAtStop = ({ linkage, stops }, index) => toolPose(linkage, placer(linkage)(stops[index]));
const SLOW = { timeout: 60_000 };

describe('poses of one motion', SLOW, () => {
  it.each([
    [10, 3, '6R loop'],
    [60, 3, '6R loop'],
    [8, 2, 'Bennett linkage'],
  ])('are recovered in order: %i of degree %i', (count, degree, name) => {
    const poses = posesOfRandomMotion(seededRandom(count), count, degree);
    const [best] = fitsOf(taskOf(poses));
    expect(best.name).toBe(name);
    expect(missAtStops(best, poses, 'poses')).toBeLessThan(1e-8);
  });

  it('may repeat a neighbour, and end where they began', () => {
    const once = posesOfRandomMotion(seededRandom(2), 8);
    const poses = [...once.toSpliced(3, 0, once[3]), once[0]];
    expect(missAtStops(fitsOf(taskOf(poses, { held: 9 }))[0], poses, 'poses')).toBeLessThan(1e-8);
  });
});

describe('poses of no one motion', SLOW, () => {
  const poses = posesOfRandomMotion(seededRandom(4), 9).map((pose, index) =>
    shifted(pose, index % 2 ? 2 : -2),
  );
  const vertices = [0, 0, 0, 40, 0, 0, 0, 20, 0, 0, 0, 70];
  const object = { shape: 'mesh', vertices, triangles: [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3] };
  const task = taskOf(poses, { object, held: 4, orientationWeight: 2 });
  const solution = finish(solve(designFor(task)));
  const { chosen, candidates } = solution;

  it('get ranked loops that meet the held pose and keep the order', () => {
    expect(candidates.length).toBeGreaterThan(1);
    expect(candidates).toEqual(candidates.toSorted((a, b) => a.cost - b.cost));
    expect(distance(toolAtStop(chosen, 4).position, poses[4].position)).toBeLessThan(1e-10 * spanOf(poses));
    expect(chosen.fit.misses[4].angle).toBeLessThan(1e-10);
    expect(missAtStops(chosen, poses, 'points')).toBeLessThan(0.1);
  });

  it('are missed by what the six vertices of the ellipsoid show', () => {
    const { frame, radii } = inertiaEllipsoid(task);
    const ends = UNIT_AXES.flatMap((axis, i) => [scale(axis, radii[i]), scale(axis, -radii[i])]);
    poses.forEach((pose, index) => {
      const [wanted, reached] = [pose, toolAtStop(chosen, index)].map((each) => composePoses(each, frame));
      const gaps = ends.map((end) => distance(movePoint(wanted, end), movePoint(reached, end)));
      expect(chosen.fit.misses[index].metric).toBeCloseTo(Math.hypot(...gaps) / Math.sqrt(6), 7);
    });
  });

  it('keep their loop when saved, and when refitted unchanged', () => {
    const saved = designSchema.parse(JSON.parse(JSON.stringify(keepResult(designFor(task), solution))));
    expect(finish(solve(saved)).chosen.linkage).toEqual(chosen.linkage);
    expect(refit(task, chosen.choice, 'fine').linkage).toEqual(chosen.linkage);
  });

  it('are followed through a drag of the held pose', () => {
    const moved = { ...task, poses: poses.with(4, shifted(poses[4], 0.5)) };
    const next = refit(moved, chosen.choice, 'rough');
    expect(next.choice.orders).toEqual(chosen.choice.orders);
    expect(next.fit.misses[4].distance).toBeLessThan(1e-10 * spanOf(poses));
    next.linkage.joints.forEach(({ axis }, joint) =>
      expect(distance(axis.point, chosen.linkage.joints[joint].axis.point)).toBeLessThan(0.1 * spanOf(poses)),
    );
  });
});

it.each(['planar', 'spherical', 'level', 'lifts'])('gives %s poses a loop with one freedom', SLOW, (kind) => {
  const poses = randomSet(seededRandom(1), kind, 5);
  const [{ figures, fit }] = fitsOf(taskOf(poses));
  expect(figures.margin).toBeGreaterThan(1e-5);
  expect(fit.rootMeanSquare).toBeLessThan(0.25 * spanOf(poses));
});

it('answers in haste', SLOW, () => {
  const random = seededRandom(6);
  for (let count = 2; count < 12; count++) {
    expect(fitsOf(taskOf(randomSet(random, 'general', count)), 'quick')).toHaveLength(1);
  }
});
