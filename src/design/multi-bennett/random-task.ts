import type { Random } from '../../math/random';
import { randomFactor } from '../../motion/random-factor';
import type { MultiBennettTask } from './task';

export const randomMultiBennett = (random: Random): MultiBennettTask => ({
  kind: 'multi-bennett',
  h: randomFactor(random),
  m: randomFactor(random),
  n: randomFactor(random).slice(0, 4),
});
