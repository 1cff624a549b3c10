/* Seeded inputs for tests and benchmarks. */
import { IDENTITY_POSE, type Pose } from '../geometry/pose';
import { NO_ROTATION, normaliseQuaternion } from '../geometry/quaternion';
import { cross, scale, type Vec3 } from '../geometry/vector';
import { normal, type Random } from '../math/random';
import { normRoots } from '../motion/factor';
import { expandChain, type Factor } from '../motion/motion-polynomial';
import { type FactoredLoop, loopsOfMotion } from './loops-of-motion';

function inCube(random: Random): Vec3 {
  return [2 * random() - 1, 2 * random() - 1, 2 * random() - 1];
}

/** Uniform over all orientations, and over the cube from -size to size. */
export function randomPose(random: Random, size: number = 1): Pose {
  const quaternion = normaliseQuaternion([normal(random), normal(random), normal(random), normal(random)]);
  return { position: scale(inCube(random), size), quaternion: quaternion ?? NO_ROTATION };
}

/** A rotation factor whose primal part, and a point of whose axis, are uniform between -1 and 1. */
export function randomFactor(random: Random): Factor {
  const vector = inCube(random);
  return [2 * random() - 1, ...vector, 0, ...cross(vector, inCube(random))];
}

/** All loops of a product of random factors: one Bennett linkage for two, nine 6R loops for three. */
export function randomLoops(random: Random, degree: 2 | 3): FactoredLoop[] {
  const motion = expandChain(Array.from({ length: degree }, () => randomFactor(random)));
  const roots = normRoots(motion);
  return roots ? loopsOfMotion(motion, roots, IDENTITY_POSE) : randomLoops(random, degree);
}
