import { describe, expect, it } from 'vitest';
import { fromPose, studyForm, times, toPose } from '../geometry/dual-quaternion';
import { poseDistance } from '../geometry/pose';
import { randomPose } from '../geometry/random-pose';
import { randomFactor } from './random-factor';
import { seededRandom } from '../math/random';
import { cubicFamilies, cubicThrough, quadraticThrough } from './interpolate';
import { evaluateAtPhase, expandChain } from './motion-polynomial';

function expectMotionThrough({ motion, phases }, poses) {
  poses.forEach((pose, index) => {
    const reached = toPose(times(evaluateAtPhase(motion, phases[index]), fromPose(poses[0])));
    expect(poseDistance(reached, pose, 1)).toBeLessThan(1e-9);
  });
  expect(phases).toEqual(phases.toSorted((a, b) => a - b));
  for (const phase of [0.3, 2, 5.5]) {
    const value = evaluateAtPhase(motion, phase);
    expect(Math.abs(studyForm(value, value))).toBeLessThan(1e-9 * Math.hypot(...value) ** 2);
  }
}

describe('interpolation', () => {
  it('puts a quadratic motion through three poses', () => {
    const random = seededRandom(1);
    for (let trial = 0; trial < 100; trial++) {
      const poses = [0, 1, 2].map(() => randomPose(random));
      expectMotionThrough(quadraticThrough(poses.map(fromPose)), poses);
    }
  });

  it('puts every member of every family in order through four poses', () => {
    const random = seededRandom(2);
    for (let trial = 0; trial < 200; trial++) {
      const poses = [0, 1, 2, 3].map(() => randomPose(random));
      for (const crossRatio of cubicFamilies(poses.map(fromPose)).filter((ratio) => ratio > 0)) {
        expectMotionThrough(cubicThrough(poses.map(fromPose), crossRatio, random()), poses);
      }
    }
  });

  it('has the cubic that four poses were taken from in one of its families', () => {
    const random = seededRandom(3);
    const motion = expandChain([0, 1, 2].map(() => randomFactor(random)));
    const phases = [0.4, 1.5, 3.9, 5];
    const [t0, t1, t2, t3] = phases.map((phase) => 1 / Math.tan(phase / 2));
    const expected = ((t0 - t1) * (t2 - t3)) / ((t0 - t3) * (t1 - t2));
    const families = cubicFamilies(phases.map((phase) => evaluateAtPhase(motion, phase)));
    expect(Math.min(...families.map((ratio) => Math.abs(ratio - expected)))).toBeLessThan(1e-10);
  });

  it('finds cubics for 86 % of random poses, and in order for 52 %', () => {
    const random = seededRandom(4);
    const sets = Array.from({ length: 5000 }, () =>
      cubicFamilies([0, 1, 2, 3].map(() => fromPose(randomPose(random)))),
    );
    const share = (test) => sets.filter(test).length / sets.length;
    expect(share((families) => families.length > 0)).toBeCloseTo(0.86, 1);
    expect(share((families) => families.some((ratio) => ratio > 0))).toBeCloseTo(0.52, 1);
  });

  it('names the degenerate member as a failure', () => {
    const random = seededRandom(5);
    const poses = [0, 1, 2, 3].map(() => fromPose(randomPose(random)));
    expect(cubicThrough(poses, 1, 0)).toBeUndefined();
  });
});
