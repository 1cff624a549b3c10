import { TURN } from '../math/angle';
import { type Complex, hyperbolicDistance } from '../math/complex';

/**
 * How a joint's angle θ follows the drive angle φ: cot(φ / 2) = re + im · cot(θ / 2), with im > 0. This is the
 * law of a pair of elliptical gears: the joint makes one turn for each turn of the drive, faster in one part of
 * it and slower in the rest. The number is the joint's norm root, in the parameter t = cot(φ / 2).
 */
export type Gearing = Complex;

/** The drive's own gearing. */
export const DIRECT: Gearing = [0, 1];

/** The gearing of the joint with norm root `root` when the joint with `driveRoot` is the drive. */
export function gearingBetween(driveRoot: Complex, root: Complex): Gearing {
  return [(root[0] - driveRoot[0]) / driveRoot[1], root[1] / driveRoot[1]];
}

/** Continuous and rising in the drive angle, also below zero and beyond a turn. */
export function jointAngle([re, im]: Gearing, driveAngle: number): number {
  const turns = Math.floor(driveAngle / TURN);
  const half = (driveAngle - turns * TURN) / 2;
  // Rounding can push `half` just outside [0, π], where a negative sine would cost a whole turn.
  const sine = Math.abs(Math.sin(half));
  return 2 * Math.atan2(im * sine, Math.cos(half) - re * sine) + turns * TURN;
}

/** The drive angle at which the joint has turned by `angle`. */
export function driveAngleAt(gearing: Gearing, angle: number): number {
  return jointAngle(gearingBetween(gearing, DIRECT), angle);
}

/** The joint's speed over the drive's speed. */
export function jointRate([re, im]: Gearing, driveAngle: number): number {
  const [cosine, sine] = [Math.cos(driveAngle / 2), Math.sin(driveAngle / 2)];
  return im / ((cosine - re * sine) ** 2 + (im * sine) ** 2);
}

/** The largest `jointRate` of the cycle. The smallest is its reciprocal. */
export function peakRate(gearing: Gearing): number {
  return Math.exp(hyperbolicDistance(DIRECT, gearing));
}

/** Each gearing of these joints once. Joints with the same norm factor share one, up to rounding. */
export function distinctGearings(joints: readonly { readonly gearing: Gearing }[]): Gearing[] {
  return [...new Map(joints.map(({ gearing }) => [gearing.map(Math.fround).join(), gearing])).values()];
}

/** A slider is stopped this close to its escape, in radians, so that it is always somewhere. */
const SHORT_OF_ESCAPE = 1e-9;

/** The travel of a slider: im / (cot(φ / 2) - re). Here im is a length, and re the real root of its norm. */
export function slideAt([re, im]: Gearing, driveAngle: number): number {
  const sine = Math.sin(driveAngle / 2);
  const room = Math.cos(driveAngle / 2) - re * sine;
  return (im * sine) / (Math.abs(room) < SHORT_OF_ESCAPE ? SHORT_OF_ESCAPE : room);
}
