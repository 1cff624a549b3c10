/* Linkages that the tests and the benchmark of the drive share. */
import { IDENTITY_POSE } from '../../geometry/pose';
import { randomPose } from '../../geometry/random-pose';
import type { Random } from '../../math/random';
import { expandChain } from '../../motion/motion-polynomial';
import type { Linkage } from '../linkage';
import { loopCloser } from '../loop/loops-of-motion';
import { randomLoops } from '../loop/random-loops';

/** Example 1 of Huczala, Mair and Postulka (2025), with the factors that reproduce its equation (22). */
export function publishedLoop(): Linkage {
  const motion = expandChain([
    [0, 1, 0, 0, 0, 0, 0, 0],
    [0, 0, 3, 0, 0, 0, 0, 1],
    [0, 1, 1, 0, 0, 0, 0, -2],
  ]);
  const roots = [1, 3, Math.SQRT2].map((im) => [0, im] as const);
  const loop = loopCloser(motion, roots, IDENTITY_POSE)([0, 1, 2], [2, 1, 0]);
  if (!loop) throw new Error('The published motion has no loop.');
  return loop;
}

export function randomSixR(random: Random): Linkage {
  const [{ linkage }] = randomLoops(random, 3);
  return { ...linkage, tool: { link: linkage.tool.link, pose: randomPose(random) } };
}

/** The same motion in another time, in which joints turn about `surge` times as fast for a moment. */
export function whipping(linkage: Linkage, surge: number, shift: number): Linkage {
  const joints = linkage.joints.map((joint) => {
    const [re, im] = joint.gearing;
    return { ...joint, gearing: [re / surge + shift, im / surge] as const };
  });
  return { ...linkage, joints };
}
