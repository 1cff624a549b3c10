import { describe, expect, it } from 'vitest';
import { intoBall } from '../../geometry/ball';
import { fromPose, times, toPose } from '../../geometry/dual-quaternion';
import { composePoses, poseDistance, turnAbout } from '../../geometry/pose';
import { randomPose } from '../../geometry/random-pose';
import { jointAngle } from '../../linkage/gearing';
import { normal, seededRandom } from '../../math/random';
import { finish } from '../../math/stepwise';
import { evaluateAtPhase, expandChain } from '../../motion/motion-polynomial';
import generic from '../../motion/published.fixture.json';
import { designFor } from '../design';
import { solve } from '../solve';
import { motionProblem } from './problem';
import special from './published.fixture.json';

const taskOf = (coefficients) => ({ kind: 'motion', coefficients });

describe('the open chains of a motion', () => {
  // All have norm roots of size about 1, so that the problem keeps their unit of time.
  it.each([
    ['straightLine', 'planar', 4],
    ['ellipticTranslation', 'planar', 4],
    ['circularTranslation', 'planar', 2],
    ['viviani', 'spherical', 2],
    ['darboux', 'spatial', 5],
    ['kautny', 'spatial', 4],
  ])('carry the tool through %s, %s, with %i joints', (name, layout, joints) => {
    const random = seededRandom(4);
    const frame = fromPose(randomPose(random, 20));
    for (const motion of [special[name].motion, special[name].motion.map((c) => times(frame, c))]) {
      const { family, ball, ...problem } = motionProblem(taskOf(motion));
      expect(problem.layout.kind).toBe(layout);
      const { rotations, tool } = family.chainAt(
        Array.from({ length: family.freedom }, () => normal(random) / 2),
      );
      expect(rotations).toHaveLength(joints);
      for (const phase of [0, 1, 4]) {
        const turns = rotations.map(({ axis, root }) => turnAbout(axis, jointAngle(root, phase)));
        const wanted = toPose(evaluateAtPhase(motion, phase));
        const inBall = { ...wanted, position: intoBall(ball, wanted.position) };
        expect(poseDistance([...turns, tool].reduce(composePoses), inBall, 1)).toBeLessThan(1e-11);
      }
    }
  });

  it('take the joints of a generic motion in any order', () => {
    const { family } = motionProblem(taskOf(generic.cubic.motion));
    const rootsAt = (keys) => family.chainAt(keys).rotations.map(({ root }) => root[1].toFixed(9));
    expect(rootsAt([2, 1, 0])).toEqual(rootsAt([0, 0, 0]).toReversed());
  });
});

describe('solving a motion', () => {
  const turn = [0, 1, 0, 0, 0, 0, 1, 0];
  it.each([
    ['one turn', expandChain([turn]), 'crank'],
    ['two turns about one axis', expandChain([turn, turn]), 'scissor'],
    ['a generic cubic', generic.cubic.motion, 'scissor'],
  ])('makes of %s a linkage', (_, motion, name) => {
    const { chosen } = finish(solve(designFor(taskOf(motion))));
    expect(chosen.name).toBe(name);
    expect(chosen.miss).toBeLessThan(1e-12);
  });

  it('names the place at which an unbounded one escapes', () => {
    expect(motionProblem(taskOf(generic.rprp.motion))).toMatchObject({
      cause: 'unbounded',
      badInput: true,
      message: expect.stringContaining('t = 1,'),
    });
  });

  it('refuses one that stands still', () => {
    expect(motionProblem(taskOf([[1, 0, 0, 0, 0, 0, 0, 0]]))).toMatchObject({
      cause: 'bad-motion',
      badInput: true,
    });
  });
});
