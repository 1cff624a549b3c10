/*
 * The symmetric 3-RPS module. Its hinges are tangent to a circle and keep each ball in a vertical plane, which leaves
 * the platform two kinds of motion: it tilts about a level axis, with or without a half turn about the vertical.
 */
import type { Line } from '../../../../geometry/line';
import type { Pose } from '../../../../geometry/pose';
import type { Quaternion } from '../../../../geometry/quaternion';
import { scale, type Vec3 } from '../../../../geometry/vector';
import type { TermPose } from '../../../../math/terms/space';
import { minus, product, square, sum, type Term } from '../../../../math/terms/term';
import { positiveFirst } from '../legs/chart';
import { assemble, type Legs, placed } from '../legs/legs';

/** The circumradii of the hinges' triangle and the balls'. */
export interface Tripod {
  readonly base: number;
  readonly platform: number;
}

/** The platform's turn about its own normal. */
export type Torsion = 0 | 180;

/** The quaternion is (x, y, 0, rest) at a torsion of 0, and (x, y, rest, 0) at 180°. */
export interface Stance<Value extends Term = number> {
  readonly torsion: Torsion;
  readonly height: Value;
  readonly x: Value;
  readonly y: Value;
  readonly rest: Value;
}

const SPOKES: readonly Vec3[] = [
  [1, 0, 0],
  [-0.5, Math.sqrt(3) / 2, 0],
  [-0.5, -Math.sqrt(3) / 2, 0],
];

export const cornersAt = (radius: number): Vec3[] => SPOKES.map((spoke) => scale(spoke, radius));

export const hingesAt = (radius: number): Line[] =>
  SPOKES.map((spoke) => ({ point: scale(spoke, radius), direction: [-spoke[1], spoke[0], 0] }));

export const legsOf = ({ base, platform }: Tripod): Legs => ({
  hinges: hingesAt(base),
  balls: cornersAt(platform),
});

/** How high a module is taken to reach, and how long its legs then get. */
export function reachOf({ base, platform }: Tripod): { readonly height: number; readonly leg: number } {
  const height = 6 * Math.max(base, platform);
  return { height, leg: Math.hypot(height + platform, base + 2 * platform) };
}

export const platformTerms = (radius: number, { torsion, height, x, y, rest }: Stance<Term>): TermPose => ({
  position: [product(radius, minus(square(x), square(y))), product(-2 * radius, x, y), height],
  quaternion: torsion === 0 ? [x, y, 0, rest] : [x, y, rest, 0],
});

/** The sideways shift of the platform's centre that an orientation brings with it. */
export const parasiticShift = (radius: number, [x, y]: Quaternion): Vec3 => [
  radius * (x * x - y * y),
  -2 * radius * x * y,
  0,
];

export function platformPose(radius: number, { torsion, height, x, y, rest }: Stance): Pose {
  const quaternion: Quaternion = torsion === 0 ? [x, y, 0, rest] : [x, y, rest, 0];
  const shift = parasiticShift(radius, quaternion);
  return { position: [shift[0], shift[1], height], quaternion };
}

/** The legs in the frame of their hinges. */
export const legsIn = (tripod: Tripod, stance: Stance): Legs =>
  placed(legsOf(tripod), platformPose(tripod.platform, stance));

/** Of a stance's two quaternions, the one to report. */
export function canonicalStance(stance: Stance): Stance {
  const [rest, x, y] = positiveFirst([stance.rest, stance.x, stance.y]);
  return { torsion: stance.torsion, height: stance.height, x, y, rest };
}

/** For an orientation that is known to have this torsion. */
export const stanceOf = ([x, y, z, w]: Quaternion, height: number, torsion: Torsion): Stance =>
  canonicalStance({ torsion, height, x, y, rest: torsion === 0 ? w : z });

/** Each leg is measured in its own plane, outwards and upwards. */
export function squaredLegs(
  { base, platform }: Tripod,
  { torsion, height, x, y, rest }: Stance<Term>,
): Term[] {
  return SPOKES.map(([cos, sin]) => {
    const along = sum(product(cos, x), product(sin, y));
    const against = minus(product(sin, x), product(cos, y));
    const [lever, other, sign] = torsion === 0 ? [against, along, -1] : [along, against, 1];
    const outwards = product(sign * platform, minus(product(3, square(lever)), square(other)));
    return sum(
      square(minus(outwards, base + sign * platform)),
      square(sum(height, product(2 * platform, rest, lever))),
    );
  });
}

/** The direct kinematics. A pose upside down has both torsions, and is given once. */
export function stancesOn(
  tripod: Tripod,
  lengths: readonly number[],
): { readonly stances: readonly Stance[]; readonly slides: boolean } {
  const { poses, slides } = assemble(legsOf(tripod), lengths);
  const stances = poses.map(({ position, quaternion }) =>
    stanceOf(quaternion, position[2], Math.abs(quaternion[3]) >= Math.abs(quaternion[2]) ? 0 : 180),
  );
  return { stances, slides };
}
