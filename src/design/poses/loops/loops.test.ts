import { describe, expect, it } from 'vitest';
import { fromRollPitchYaw } from '../../../geometry/orientation';
import { composePoses, poseDistance, turnAbout } from '../../../geometry/pose';
import { add, distance, scale } from '../../../geometry/vector';
import { placer, toolPose } from '../../../linkage/place';
import { randomPose } from '../../../geometry/random-pose';
import { toRadians, TURN } from '../../../math/angle';
import { seededRandom } from '../../../math/random';
import { finish } from '../../../math/stepwise';
import { designFor } from '../../design';
import { preview, solve } from '../../solve';
import { explainObstacle } from './obstacle';
import { proposePose } from '../new-pose';
import { familiesInOrder, poseProblem } from './pose-motions';
import { suggestAnyMove, suggestMove } from './suggest';
import { spanOf } from '../task';

const taskOf = (poses, guides) => ({ kind: 'poses', poses, guides });
const solvePoses = (poses, guides) => finish(solve(designFor(taskOf(poses, guides))));
const typed = (x, y, z, ...degrees) => ({
  position: [x, y, z],
  quaternion: fromRollPitchYaw(degrees.map(toRadians)),
});

function fourPoses(seed, families = 1) {
  const random = seededRandom(seed);
  for (;;) {
    const poses = [0, 1, 2, 3].map(() => randomPose(random, 100));
    if (familiesInOrder(poseProblem(taskOf(poses))).length === families) return poses;
  }
}

function expectVisits({ linkage, stops }, poses) {
  const span = spanOf(poses);
  poses.forEach((pose, index) => {
    expect(poseDistance(toolPose(linkage, placer(linkage)(stops[index])), pose, span)).toBeLessThan(
      1e-9 * span,
    );
  });
  expect([...stops, TURN]).toEqual([...stops, TURN].sort((a, b) => a - b));
}

describe('solving poses', () => {
  it('gives three poses their Bennett linkage', () => {
    const poses = fourPoses(1).slice(1);
    const { chosen, candidates } = solvePoses(poses);
    expect(candidates).toEqual([chosen]);
    expect([chosen.name, chosen.linkage.joints.length]).toEqual(['Bennett linkage', 4]);
    expectVisits(chosen, poses);
  });

  it.each([1, 2])('ranks nine loops for each of %i families in order', (families) => {
    const poses = fourPoses(2, families);
    const { chosen, candidates } = solvePoses(poses);
    expect(candidates.filter(({ variety }) => variety === 'double Bennett')).toHaveLength(6 * families);
    expect(candidates.filter(({ variety }) => variety === 'angle-symmetric')).toHaveLength(3 * families);
    expect(chosen.cost).toBe(Math.min(...candidates.map(({ cost }) => cost)));
    for (const candidate of candidates) expectVisits(candidate, poses);
  });

  it.each([1e-5, 1e3])(
    'gives the same machine for poses %f times the size and far from the origin',
    (factor) => {
      const poses = fourPoses(3);
      const moved = poses.map((pose) => ({
        ...pose,
        position: scale(add(pose.position, [5e4, 0, -3e4]), factor),
      }));
      const [small, large] = [solvePoses(poses).chosen, solvePoses(moved).chosen];
      expectVisits(large, moved);
      expect(large.figures.across / factor / small.figures.across).toBeCloseTo(1, 6);
    },
  );

  it('gives back the candidate that the design chose, in its place in the ranking', () => {
    const design = designFor(taskOf(fourPoses(4)));
    const ranked = finish(solve(design)).candidates;
    const { chosen, candidates } = finish(solve({ ...design, choice: ranked[4].choice }));
    expect(chosen.linkage).toEqual(ranked[4].linkage);
    expect([candidates.indexOf(chosen), candidates.length]).toEqual([4, 9]);
  });

  it('bends the motion towards a guide', () => {
    const poses = fourPoses(5);
    const design = designFor(taskOf(poses));
    const { choice } = finish(solve(design)).chosen;
    const cubic = { ...choice.cubic, parameter: (choice.cubic.parameter + 0.1) % 1 };
    const other = preview(design, { choice: { ...choice, cubic } }).chosen;
    const guide = toolPose(other.linkage, placer(other.linkage)((other.stops[1] + other.stops[2]) / 2));
    const unguided = finish(solve({ ...designFor(taskOf(poses, [guide])), choice })).chosen;
    expect(solvePoses(poses, [guide]).chosen.guideMiss).toBeLessThan(unguided.guideMiss / 3);
  });

  it('follows a drag with the same candidate, without a jump', () => {
    const poses = fourPoses(6);
    for (const start of solvePoses(poses).candidates) {
      let shown = start;
      for (let step = 1; step <= 40; step++) {
        const moved = poses.with(2, {
          ...poses[2],
          position: add(poses[2].position, [step / 4, 0, -step / 8]),
        });
        const next = preview(designFor(taskOf(moved)), { choice: shown.choice }).chosen;
        const shifts = next.linkage.joints.map(({ axis }, j) =>
          distance(axis.point, shown.linkage.joints[j].axis.point),
        );
        expect(Math.max(...shifts)).toBeLessThan(0.02 * shown.figures.across);
        expect(next.variety).toBe(start.variety);
        shown = next;
      }
    }
  });

  it('proposes a fourth pose that has a loop in order', () => {
    const random = seededRandom(7);
    for (let trial = 0; trial < 30; trial++) {
      const poses = [0, 1, 2].map(() => randomPose(random));
      expect(familiesInOrder(poseProblem(taskOf([...poses, proposePose(poses)])))).not.toEqual([]);
    }
  });
});

describe('poses without a loop', () => {
  const general = fourPoses(8);
  const tilt = (poses) => poses.map((pose) => composePoses(general[0], pose));
  const about = (direction, angle) => turnAbout({ point: [30, -20, 10], direction }, angle);
  const planar = [
    typed(0, 0, 0, 0, 0, 0),
    typed(90, 0, 0, 0, 0, 30),
    typed(80, 70, 0, 0, 0, 90),
    typed(0, 50, 0, 0, 0, 170),
  ];
  const spherical = [
    general[1],
    ...[
      [1, 0, 0],
      [0, 1, 0],
      [0, 0.6, 0.8],
    ].map((axis, i) => composePoses(about(axis, i + 1), general[1])),
  ];

  it.each([
    [
      'one-orientation',
      general.map((pose) => ({ ...pose, quaternion: general[0].quaternion })),
      /one orientation/,
    ],
    ['planar', planar, /planar/],
    ['planar', tilt(planar), /planar/],
    ['planar', tilt(planar).slice(1), /planar/],
    [
      'parallel-turns',
      tilt(planar.map((pose, i) => ({ ...pose, position: add(pose.position, [0, 0, 20 * i * i]) }))),
      /parallel/,
    ],
    ['spherical', spherical, /spherical/],
    [
      'pure-shift',
      [general[0], general[1], { ...general[2], quaternion: general[0].quaternion }],
      /Poses 1 and 3/,
    ],
    ['pure-turn', [general[0], general[1], composePoses(about([1, 0, 0], 1), general[1])], /Poses 2 and 3/],
  ])('names the cause: %s', (cause, poses, words) => {
    expect(explainObstacle(poseProblem(taskOf(poses)))).toEqual({
      outcome: 'unsolved',
      cause,
      message: expect.stringMatching(words),
    });
  });

  it('names an order that works, or says that none does', () => {
    const causes = [10, 11, 12, 13, 14, 15, 16, 17].map((seed) => {
      const poses = fourPoses(seed, 0);
      const { cause, message } = solvePoses(poses).noLoop;
      const order = /reorder them (.*)\./.exec(message)?.[1].split(', ') ?? ['1', '3', '2', '4'];
      const reordered = solvePoses(order.map((number) => poses[number - 1]));
      expect(reordered.chosen.name).toBe(cause === 'out-of-order' ? '6R loop' : 'scissor');
      return cause;
    });
    expect(new Set(causes)).toEqual(new Set(['out-of-order', 'no-cubic']));
  });

  it.each([20, 21, 22])(
    'suggests a small move of the asked pose that gives a good loop (seed %i)',
    (seed) => {
      const poses = fourPoses(seed, 0);
      const { index, pose, candidate } = finish(suggestMove(taskOf(poses), 1));
      const span = spanOf(poses);
      expect(index).toBe(1);
      expect(poseDistance(pose, poses[1], span / 4)).toBeLessThan(0.5 * span);
      expectVisits(candidate, poses.with(1, pose));
      expect(candidate.figures.speedRatio).toBeLessThan(12.1);
      expect(solvePoses(poses.with(1, pose)).chosen.name).toBe('6R loop');
    },
  );

  it('suggests another pose when moving the asked one cannot help, and none for planar poses', () => {
    expect([0, 1]).toContain(finish(suggestAnyMove(taskOf([general[0], general[0], general[2]]), 2)).index);
    expect(finish(suggestAnyMove(taskOf(planar), 0))).toBeUndefined();
  });
});
