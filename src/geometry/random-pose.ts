/* Seeded inputs for tests and benchmarks. */
import { normal, type Random } from '../math/random';
import type { Pose } from './pose';
import { NO_ROTATION, normaliseQuaternion } from './quaternion';
import { scale, type Vec3 } from './vector';

export function inCube(random: Random): Vec3 {
  return [2 * random() - 1, 2 * random() - 1, 2 * random() - 1];
}

/** Uniform over all orientations, and over the cube from -size to size. */
export function randomPose(random: Random, size: number = 1): Pose {
  const quaternion = normaliseQuaternion([normal(random), normal(random), normal(random), normal(random)]);
  return { position: scale(inCube(random), size), quaternion: quaternion ?? NO_ROTATION };
}
