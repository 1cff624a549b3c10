/*
 * The 3-RPS-3-SPR of Nayak, Caro and Wenger, "Kinematic analysis of the 3-RPS-3-SPR series-parallel manipulator"
 * (2019): two 3-RPS modules that share the coupler's balls, the upper one hinged on the effector. Heights stand in
 * for the paper's translation parameters, which fail where a module is level.
 */
import { composePoses, invertPose, moveLine, type Pose } from '../../../../geometry/pose';
import type { Configuration } from '../../../model/robot';
import { type Legs, lengthsOf } from '../legs/legs';
import { hingesAt, legsIn, platformPose, type Stance, type Torsion, type Tripod } from '../tripod/tripod';

/** The circumradii of the three triangles. */
export interface Stack {
  readonly base: number;
  readonly coupler: number;
  readonly effector: number;
}

/** The coupler as each module holds it: in the base's frame, and in the effector's. */
export interface Stances {
  readonly lower: Stance;
  readonly upper: Stance;
}

/** The torsions of the lower and the upper module in each operation mode. */
export const MODE_PAIRS: readonly (readonly [Torsion, Torsion])[] = [
  [0, 0],
  [0, 180],
  [180, 0],
  [180, 180],
];

export const pairName = (mode: number): string =>
  `Modes ${MODE_PAIRS[mode].map((torsion) => (torsion === 0 ? 1 : 2)).join(', ')}`;

export const sizeOf = ({ base, coupler, effector }: Stack): number => Math.max(base, coupler, effector);

export const lowerOf = ({ base, coupler }: Stack): Tripod => ({ base, platform: coupler });
export const upperOf = ({ effector, coupler }: Stack): Tripod => ({ base: effector, platform: coupler });

/**
 * The variables z2, c1 and c2 give the effector as the coupler sees it, and the upper stance is the inverse of that.
 * This is the sign that the inversion gives c1 and c2: a half turn is its own inverse.
 */
export const inversionSign = (torsion: Torsion): number => (torsion === 0 ? -1 : 1);

export function stancesIn({ mode, pose, passive }: Omit<Configuration, 'inputs'>): Stances {
  const [below, above] = MODE_PAIRS[mode];
  const [z1, f1, f2, z2, c1, c2] = pose;
  const sign = inversionSign(above);
  return {
    lower: { torsion: below, height: z1, x: f1, y: f2, rest: passive[0] },
    upper: { torsion: above, height: -z2, x: sign * c1, y: sign * c2, rest: passive[1] },
  };
}

export function configurationOf({ lower, upper }: Stances, inputs: readonly number[]): Configuration {
  const sign = inversionSign(upper.torsion);
  return {
    mode: MODE_PAIRS.findIndex(([below, above]) => below === lower.torsion && above === upper.torsion),
    pose: [lower.height, lower.x, lower.y, -upper.height, sign * upper.x, sign * upper.y],
    passive: [lower.rest, upper.rest],
    inputs,
  };
}

export const holding = (stack: Stack, stances: Stances): Configuration =>
  configurationOf(stances, [
    ...lengthsOf(legsIn(lowerOf(stack), stances.lower)),
    ...lengthsOf(legsIn(upperOf(stack), stances.upper)),
  ]);

export const effectorPose = ({ coupler }: Stack, { lower, upper }: Stances): Pose =>
  composePoses(platformPose(coupler, lower), invertPose(platformPose(coupler, upper)));

/** All in the base's frame. */
export interface Layout {
  readonly lower: Legs;
  readonly upper: Legs;
  readonly effector: Pose;
}

export function layoutOf(stack: Stack, configuration: Configuration): Layout {
  const stances = stancesIn(configuration);
  const effector = effectorPose(stack, stances);
  const lower = legsIn(lowerOf(stack), stances.lower);
  const hinges = hingesAt(stack.effector).map((hinge) => moveLine(effector, hinge));
  return { lower, upper: { hinges, balls: lower.balls }, effector };
}
