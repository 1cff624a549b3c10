import { expect, it } from 'vitest';
import { randomPose } from './random-pose';
import { seededRandom } from '../math/random';
import { fromPose, inverse, ONE, scaled, times, toPose } from './dual-quaternion';
import { composePoses, poseDistance } from './pose';

it('writes a translation v as 1 - ½εv', () => {
  expect(fromPose({ position: [2, 4, 6], quaternion: [0, 0, 0, 1] })).toEqual([1, 0, 0, 0, 0, -1, -2, -3]);
});

it('multiplies as poses compose, whatever the real factor', () => {
  const random = seededRandom(1);
  for (let trial = 0; trial < 100; trial++) {
    const [a, b] = [randomPose(random), randomPose(random)];
    const product = toPose(scaled(times(fromPose(a), fromPose(b)), -3));
    expect(poseDistance(product, composePoses(a, b), 1)).toBeLessThan(1e-14);
  }
});

it('inverts also off the Study quadric', () => {
  const value = [1, 2, 3, 4, 5, 6, 7, 8];
  times(value, inverse(value)).forEach((part, index) => expect(part).toBeCloseTo(ONE[index], 14));
});

it('has neither an inverse nor a pose without a primal part', () => {
  expect(inverse([0, 0, 0, 0, 1, 2, 3, 4])).toBeUndefined();
  expect(toPose([0, 0, 0, 0, 1, 2, 3, 4])).toBeUndefined();
});
