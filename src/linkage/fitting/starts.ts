/* Where an evolution starts from. */
import { fromPose } from '../../geometry/dual-quaternion';
import { SPATIAL } from '../../geometry/layout';
import type { Pose } from '../../geometry/pose';
import type { Random } from '../../math/random';
import { cubicFamilies, cubicThrough, type Interpolant, quadraticThrough } from '../../motion/interpolate';
import { totalMiss } from '../chain/adjust';
import type { Goal } from '../chain/goal';
import { compactChain } from '../chain/interpolating-chain';
import { randomChain } from '../chain/random-chain';
import type { TimedChain } from '../chain/timed-chain';
import { guideByClosest, guideByProportion } from './guiding';

/** How many members of a family of cubics are looked at. */
const MEMBERS = 8;

/**
 * Motions through the first target and others drawn at random, the nearest to all targets first. If the targets
 * lie on one cubic, it is a member of a family through any four of them.
 */
export function interpolatedStarts(goal: Goal, joints: number, draws: number, random: Random): TimedChain[] {
  const { targets } = goal;
  if (targets.length <= joints) return [];
  return Array.from({ length: draws }, () => interpolantsOf(drawInOrder(targets, joints, random), random))
    .flat()
    .flatMap((interpolant) => compactChain(interpolant, targets[0], random) ?? [])
    .filter(({ rotations }) => rotations.length === joints)
    .map((chain) => guideByClosest(chain, goal))
    .map((chain) => ({ chain, miss: totalMiss(chain, goal) }))
    .filter(({ miss }) => miss < Infinity)
    .sort((a, b) => a.miss - b.miss)
    .map(({ chain }) => chain);
}

/** The first target, and one from each of `count` equal runs of the others. */
function drawInOrder(targets: readonly Pose[], count: number, random: Random): Pose[] {
  const startOf = (run: number): number => 1 + Math.floor((run * (targets.length - 1)) / count);
  const draw = (run: number): Pose =>
    targets[startOf(run) + Math.floor(random() * (startOf(run + 1) - startOf(run)))];
  return [targets[0], ...Array.from({ length: count }, (_, run) => draw(run))];
}

function interpolantsOf(poses: readonly Pose[], random: Random): Interpolant[] {
  const displacements = poses.map(fromPose);
  if (poses.length === 3) return [quadraticThrough(displacements) ?? []].flat();
  return cubicFamilies(displacements)
    .filter((crossRatio) => crossRatio > 0)
    .flatMap((crossRatio) =>
      Array.from(
        { length: MEMBERS },
        (_, member) => cubicThrough(displacements, crossRatio, (member + random()) / MEMBERS) ?? [],
      ).flat(),
    );
}

/** Random joints. Half of such starts spread the targets over the whole cycle, and the others over a part of it. */
export function randomStart(goal: Goal, joints: number, random: Random): TimedChain {
  const { rotations, tool } = randomChain(goal.targets, SPATIAL, joints, random);
  const geared = rotations.map(({ axis }) => ({
    axis,
    root: [random() - 1 / 2, Math.exp(random() - 1 / 2)] as const,
  }));
  return guideByProportion({ rotations: geared, tool }, goal, Math.min(1, 0.4 + 1.2 * random()));
}
