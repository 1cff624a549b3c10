import { describe, expect, it } from 'vitest';
import { composePoses } from '../../geometry/pose';
import { angleBetween, NO_ROTATION, normaliseQuaternion, rotationAbout } from '../../geometry/quaternion';
import { randomPose } from '../../geometry/random-pose';
import { add, distance, scale, unit } from '../../geometry/vector';
import { loopLength } from '../../linkage/loop/loop';
import { toolPath } from '../../linkage/place';
import { seededRandom } from '../../math/random';
import { finish } from '../../math/stepwise';
import { designFor, designSchema } from '../design';
import { keepResult } from '../kept';
import { alternativesTo } from '../poses/alternatives';
import { spanOf } from '../poses/task';
import { preview, solve } from '../solve';
import { randomSet, SPECIAL_SETS } from './random-sets';
import { missAtStops } from './stop-miss';

const through = (poses) => designFor({ kind: 'poses', poses });
const set = (kind, count) => randomSet(seededRandom(count), kind, count);

function solvedFor(poses) {
  const { chosen } = finish(solve(through(poses)));
  expect(missAtStops(chosen, poses, 'poses')).toBeLessThan(1e-9);
  return chosen;
}

describe('any poses', () => {
  it.each([
    [2, 4],
    [5, 10],
    [6, 14],
    [9, 18],
    [12, 26],
  ])('%i in general position are met in order with at most %i links', (count, links) => {
    expect(solvedFor(set('general', count)).linkage.links.length).toBeLessThanOrEqual(links);
  });

  it.each(SPECIAL_SETS.flatMap((kind) => [3, 4, 7].map((count) => [kind, count])))(
    '%s, %i of them, are met in order',
    (kind, count) => {
      expect(solvedFor(set(kind, count)).figures.speedRatio).toBeLessThan(60);
    },
  );

  it.each(['planar', 'spherical'])('keep a %s linkage when they lie askew, far off and small', (kind) => {
    const placing = randomPose(seededRandom(1), 5000);
    const poses = set(kind, 5).map((pose) =>
      composePoses(placing, { ...pose, position: scale(pose.position, 0.01) }),
    );
    expect(solvedFor(poses).layout).toBe(kind);
  });

  it.each(['level', 'lifts'])('with one orientation keep it all the way (%s)', (kind) => {
    for (const { quaternion } of toolPath(solvedFor(set(kind, 5)).linkage, 8))
      expect(angleBetween(quaternion, NO_ROTATION)).toBeLessThan(1e-9);
  });

  const rounded = (pose, digits) => ({
    position: pose.position.map((value) => Number(value.toFixed(digits))),
    quaternion: normaliseQuaternion(pose.quaternion.map((value) => Number(value.toFixed(digits)))),
  });
  const askew = (pose) => composePoses(randomPose(seededRandom(1)), pose);
  const leaning = (pose, angle, index) => ({
    ...pose,
    quaternion: rotationAbout(unit([1, index, -index * index]), angle),
  });

  it.each([
    ['planar to four digits', set('planar', 3).map((pose) => rounded(askew(pose), 4))],
    ['planar to nine digits', set('planar', 12).map((pose) => rounded(askew(pose), 9))],
    ['spherical to ten digits', set('spherical', 8).map((pose) => rounded(pose, 10))],
    ['level but for one', set('level', 12).map((pose, index) => leaning(pose, index === 1 ? 1.5 : 0, index))],
    ['level to a degree', set('level', 8).map((pose, index) => leaning(pose, 0.02, index))],
  ])('that are only nearly special get a machine of their own size: %s', (_, poses) => {
    expect(solvedFor(poses).figures.across).toBeLessThan(20 * spanOf(poses));
  });

  it('that are turns about one axis get a crank in order, and more out of order', () => {
    const turned = (angles) =>
      angles.map((angle) => ({ position: [0, 0, 5], quaternion: rotationAbout([0, 0, 1], angle) }));
    expect(solvedFor(turned([0, -1, -2, -4])).name).toBe('crank');
    for (const angle of [-1, 1]) expect(solvedFor(turned([0, angle])).stops[1]).toBeCloseTo(1, 9);
    expect(solvedFor(turned([0, 2, 1, 4])).name).not.toBe('crank');
  });

  it('are refused by number when two are the same, or there are too many', () => {
    const poses = set('general', 6);
    expect(finish(solve(through(poses.with(4, poses[1])))).message).toMatch(/^Poses 2 and 5 are the same/);
    expect(finish(solve(through(set('general', 13))))).toMatchObject({
      cause: 'too-many-poses',
      badInput: true,
    });
  });
});

it.each([
  [3, 'crank'],
  [4, 'Bennett linkage'],
  [5, 'Bennett linkage'],
  [6, '6R loop'],
  [7, '6R loop'],
  [10, 'scissor'],
])('%i points in general position give a %s', (count, name) => {
  const poses = set('general', count);
  const { chosen } = finish(
    solve(designFor({ kind: 'points', points: poses.map(({ position }) => position) })),
  );
  expect(chosen.name).toBe(name);
  if (chosen.kind === 'loop') expect(loopLength(chosen.linkage)).toBeGreaterThan(spanOf(poses) / 2);
  expect(missAtStops(chosen, poses, 'points')).toBeLessThan(1e-9);
});

describe.each([2, 6])('the linkage through %i poses', (count) => {
  const poses = set('general', count);
  const solved = finish(solve(through(poses)));

  it('follows a drag without a jump', () => {
    const moved = poses.with(1, { ...poses[1], position: add(poses[1].position, [0.2, 0, 0.1]) });
    const { chosen } = preview(through(moved), { choice: solved.chosen.choice });
    expect(missAtStops(chosen, moved, 'poses')).toBeLessThan(1e-9);
    chosen.linkage.joints.forEach(({ axis }, joint) =>
      expect(distance(axis.point, solved.chosen.linkage.joints[joint].axis.point)).toBeLessThan(10),
    );
  });

  it('is reopened as it was saved', () => {
    const other = { ...solved, chosen: solved.candidates[1] };
    const saved = designSchema.parse(JSON.parse(JSON.stringify(keepResult(through(poses), other))));
    finish(solve(saved)).chosen.linkage.joints.forEach(({ axis }, joint) =>
      expect(distance(axis.point, other.chosen.linkage.joints[joint].axis.point)).toBeLessThan(1e-9),
    );
  });
});

it('offers more links where they make the joints run more evenly', () => {
  const task = through(set('general', 5)).task;
  const { chosen } = finish(solve(designFor(task)));
  const [evener] = finish(alternativesTo(task, chosen));
  expect(evener.linkage.links.length).toBeGreaterThan(chosen.linkage.links.length);
  expect(evener.figures.speedRatio).toBeLessThan(chosen.figures.speedRatio);
});
