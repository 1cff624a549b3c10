/* Instant centres, as homogeneous points like those of an `Instant`. Links 1 to 4 are input, coupler, output and ground. */

import { advance, scale, type Vec3 } from '../../geometry/vector';
import type { Instant } from './instant';

export type CentreName = 'P14' | 'P12' | 'P23' | 'P34' | 'P13' | 'P24';
export type Centres = Readonly<Record<CentreName, Vec3>>;

/** By Aronhold and Kennedy, the centres of any three links lie on a line: the two joints first. */
export const KENNEDY_LINES: readonly (readonly [CentreName, CentreName, CentreName])[] = [
  ['P14', 'P34', 'P13'],
  ['P12', 'P23', 'P13'],
  ['P14', 'P12', 'P24'],
  ['P34', 'P23', 'P24'],
];

/**
 * They come from the links' twists and not from meeting lines, so they are defined at a folding too, where all four
 * lines are one. The collineation axis joins P13 and P24. An RSSR's links screw, and have no centres.
 */
export function centresOf({ points, velocities }: Instant): Centres | undefined {
  if (!points) return undefined;
  const [P14, P12, P23, P34] = points;
  const ofInput = scale(P14, velocities[0]);
  return {
    P14,
    P12,
    P23,
    P34,
    P13: advance(ofInput, P34, -velocities[3]),
    P24: advance(ofInput, P12, velocities[1]),
  };
}

/** Beyond this many of the linkage's sizes, the place of a centre is mostly rounding. */
const FAR = 1e7;

/** For a four-bar in the plane, of about the given size. */
export function placeInPlane(
  [x, y, weight]: Vec3,
  size: number,
): readonly [x: number, y: number] | 'at infinity' {
  return Math.hypot(x, y) < FAR * size * Math.abs(weight) ? [x / weight, y / weight] : 'at infinity';
}
