/* Seeded inputs for tests and benchmarks. */
import type { Pose } from '../../geometry/pose';
import { randomPose } from '../../geometry/random-pose';
import { scale } from '../../geometry/vector';
import { chainPose } from '../../linkage/chain/timed-chain';
import { TURN } from '../../math/angle';
import type { Random } from '../../math/random';
import { randomFactor } from '../../motion/random-factor';
import { rotationOf } from '../../motion/rotation-factor';

const SIZE = 100;

/** Poses at random times of a random motion, in order: the test of Li, Nawratil, Rist and Hensel (2020), 6.3. */
export function posesOfRandomMotion(random: Random, count: number, degree: number = 3): Pose[] {
  const rotations = Array.from({ length: degree }, () => rotationOf(randomFactor(random)) ?? []).flat();
  const chain = { rotations, tool: randomPose(random) };
  return Array.from({ length: count }, () => TURN * random())
    .sort((a, b) => a - b)
    .map((phase) => chainPose(chain, phase))
    .map((pose) => ({ ...pose, position: scale(pose.position, SIZE) }));
}
