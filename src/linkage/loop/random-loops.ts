/* Seeded inputs for tests and benchmarks. */
import { IDENTITY_POSE } from '../../geometry/pose';
import type { Random } from '../../math/random';
import { normRoots } from '../../motion/factor';
import { expandChain } from '../../motion/motion-polynomial';
import { randomFactor } from '../../motion/random-factor';
import { type FactoredLoop, loopsOfMotion } from './loops-of-motion';

/** All loops of a product of random factors: one Bennett linkage for two, nine 6R loops for three. */
export function randomLoops(random: Random, degree: 2 | 3): FactoredLoop[] {
  const motion = expandChain(Array.from({ length: degree }, () => randomFactor(random)));
  const roots = normRoots(motion);
  return roots ? loopsOfMotion(motion, roots, IDENTITY_POSE) : randomLoops(random, degree);
}
