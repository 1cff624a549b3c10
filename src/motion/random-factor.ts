import { inCube } from '../geometry/random-pose';
import { cross } from '../geometry/vector';
import type { Random } from '../math/random';
import type { Factor } from './motion-polynomial';

/** A rotation factor whose primal part, and a point of whose axis, are uniform between -1 and 1. */
export function randomFactor(random: Random): Factor {
  const vector = inCube(random);
  return [2 * random() - 1, ...vector, 0, ...cross(vector, inCube(random))];
}
