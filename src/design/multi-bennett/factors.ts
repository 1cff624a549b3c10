/* From a task to its eight factors in doubles, or to the reason why it has no 8R linkage. */
import { dualQuaternionOf } from '../../geometry/dual-quaternion';
import { cross, distance, dot, length, subtract } from '../../geometry/vector';
import { hyperbolicDistance } from '../../math/complex';
import { DOUBLE_RING } from '../../math/numbers/double-ring';
import { bennettFlip } from '../../motion/bennett-flip';
import type { Factor } from '../../motion/motion-polynomial';
import { alternate, type Alternation } from '../../motion/multi-bennett/alternate';
import { factorOf, type Rotation, rotationOf } from '../../motion/rotation-factor';
import type { Unsolved } from '../solution';
import { factorFrom } from './axes';
import { notARotation, OBSTACLES } from './obstacles';
import { type GivenFactor, type MultiBennettTask, valueOfEntry } from './task';

/** Nearer than this to a special case, as a sine or a share of the size, half the digits would be lost. */
const SPECIAL = 1e-6;

/** Below this sine between a direction and its moment's plane, the Study condition holds but for rounding. */
const ROUNDING = 1e-12;

/** Decimals that were cut to three or four digits miss it by up to this sine. They are corrected. */
const CUT_SHORT = 2e-3;

/** An axis this many times further off than h is from m is on its way to infinity. */
const FARTHEST = 1e5;

export interface EightFactors {
  readonly factors: Alternation<Factor>;
  readonly rotations: Alternation<Rotation>;
  /** The given factors whose dual part had to be corrected. */
  readonly corrected: readonly GivenFactor[];
}

interface Given extends Rotation {
  readonly factor: Factor;
  readonly corrected: boolean;
}

export function eightFactors(task: MultiBennettTask): EightFactors | Unsolved {
  const [h, m, n] = [readFactor(task, 'h'), readFactor(task, 'm'), readFactor(task, 'n')];
  if ('outcome' in h) return h;
  if ('outcome' in m) return m;
  if ('outcome' in n) return n;
  const obstacle = obstacleIn(h, m, n);
  if (obstacle) return obstacle;

  const found = alternate(DOUBLE_RING, h.factor, m.factor, n.factor.slice(0, 4));
  if (typeof found === 'string') return found === 'no-flip' ? OBSTACLES.evenPair : OBSTACLES.noPlace;
  const [first, second] = found.map((chain) => chain.map((parts) => dualQuaternionOf((part) => parts[part])));
  const rotations = [...first, ...second].flatMap((factor) => rotationOf(factor) ?? []);
  if (rotations.length < 8 || rotations[1].root[1] < SPECIAL * n.root[1]) return OBSTACLES.noTurn;
  if (!rotations.every(({ axis }) => isWithin(FARTHEST * gapBetween(h, m), axis, h)))
    return OBSTACLES.noPlace;
  if (hyperbolicDistance(rotations[1].root, n.root) < SPECIAL) return OBSTACLES.evenPair;
  return {
    factors: [first, second],
    rotations: [rotations.slice(0, 4), rotations.slice(4)],
    corrected: [...(h.corrected ? ['h' as const] : []), ...(m.corrected ? ['m' as const] : [])],
  };
}

function readFactor(task: MultiBennettTask, name: GivenFactor): Given | Unsolved {
  const factor = factorFrom(task[name]);
  const rotation = rotationOf(factor);
  if (!rotation) return notARotation(name, 'no-direction');
  const moment = Math.hypot(...factor.slice(4));
  if (Math.abs(factor[4]) > ROUNDING * moment) return notARotation(name, 'dual-scalar');
  const slant = Math.abs(dot(rotation.axis.direction, [factor[5], factor[6], factor[7]]));
  const whole = task[name].every((entry) => Number.isInteger(valueOfEntry(entry)));
  if (slant <= ROUNDING * moment) return { ...rotation, factor, corrected: false };
  if (whole || slant > CUT_SHORT * moment) return notARotation(name, 'study-condition');
  return { ...rotation, factor: factorOf(rotation), corrected: true };
}

function obstacleIn(h: Given, m: Given, n: Given): Unsolved | undefined {
  if (hyperbolicDistance(h.root, m.root) < SPECIAL) return OBSTACLES.sameNorm;
  if (areParallel(h, m)) return OBSTACLES.parallel;
  const reach = Math.max(length(h.axis.point), length(m.axis.point), distance(h.axis.point, m.axis.point));
  if (gapBetween(h, m) <= SPECIAL * reach) return OBSTACLES.meeting;
  // Corollary 3.4 of the paper: n must commute neither with m nor with h'.
  const flipped = bennettFlip(h.factor, m.factor)?.[1];
  const hPrime = flipped && rotationOf(flipped);
  if (areParallel(n, m)) return OBSTACLES.alongM;
  return hPrime && areParallel(n, hPrime) ? OBSTACLES.alongHPrime : undefined;
}

const areParallel = (a: Rotation, b: Rotation): boolean =>
  length(cross(a.axis.direction, b.axis.direction)) < SPECIAL;

/** Of two axes that are not parallel. */
function gapBetween({ axis: a }: Rotation, { axis: b }: Rotation): number {
  const across = cross(a.direction, b.direction);
  return Math.abs(dot(subtract(b.point, a.point), across)) / length(across);
}

/** Both points are those nearest to the origin, which may itself be far off. False for what is no number. */
const isWithin = (reach: number, { point }: Rotation['axis'], { axis }: Rotation): boolean =>
  length(point) <= reach + 2 * length(axis.point);
