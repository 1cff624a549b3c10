/* What can be asked of any joint, geared or with a law, besides its `jointValue`. Rates are by the drive angle. */
import { TURN } from '../../math/angle';
import { type Gearing, jointRate, peakRate } from '../gearing';
import { type JointLaw, lawPhases, lawRate } from '../laws/law';
import type { Joint } from '../linkage';
import { jointValue } from '../place';
import { byLaw, slideAcceleration, slideRate } from '../ungeared/travel';

/** The half width of a central difference, near the cube root of rounding: some nine digits are right. */
const DIFFERENCE_STEP = 1e-5;
/** A law's top speed is looked for at this many steps to a turn of the joint. */
const PEAK_STEPS = 180;

/** The cosine and sine of half a joint's angle, and that angle's two derivatives. */
export interface JointState {
  readonly halfCosine: number;
  readonly halfSine: number;
  readonly rate: number;
  readonly quickening: number;
}

/** From the cosine and sine of half the drive angle, in which the law of a gearing is linear. */
export function jointState([re, im]: Gearing, cosine: number, sine: number): JointState {
  const real = cosine - re * sine;
  const imaginary = im * sine;
  const square = real * real + imaginary * imaginary;
  const norm = Math.sqrt(square);
  const rate = im / square;
  const quickening = (rate * (real * (sine + re * cosine) - imaginary * im * cosine)) / square;
  return { halfCosine: real / norm, halfSine: imaginary / norm, rate, quickening };
}

/** The derivative of `jointRate`. */
export function jointAcceleration(gearing: Gearing, driveAngle: number): number {
  return jointState(gearing, Math.cos(driveAngle / 2), Math.sin(driveAngle / 2)).quickening;
}

export function jointSpeed(joint: Joint, driveAngle: number): number {
  if (joint.law) return lawRate(joint.law, driveAngle);
  return byLaw(joint.slides ? slideRate : jointRate, joint, driveAngle);
}

/** The derivative of `jointSpeed`. */
export function jointQuickening(joint: Joint, driveAngle: number): number {
  if (joint.law) return lawAcceleration(joint.law, driveAngle, joint.slides);
  return byLaw(joint.slides ? slideAcceleration : jointAcceleration, joint, driveAngle);
}

/** From the exact rate. A hinge that whips does so in a short stretch, and the step shrinks with that. */
function lawAcceleration(law: JointLaw, phase: number, slides: boolean | undefined): number {
  const step = DIFFERENCE_STEP / (slides ? 1 : Math.max(1, Math.abs(lawRate(law, phase))));
  return (lawRate(law, phase + step) - lawRate(law, phase - step)) / (2 * step);
}

/** A hinge's highest speed either way. It is sampled for a law, and an upper bound for a merged joint. */
export function topSpeed(joint: Joint): number {
  const { law, gearing, merged = [] } = joint;
  if (!law) return merged.reduce((sum, term) => sum + peakRate(term.gearing), peakRate(gearing));
  return Math.max(...lawPhases([law], PEAK_STEPS).map((phase) => Math.abs(lawRate(law, phase))));
}

/** The whole turns that a hinge makes in one cycle. A rocker makes none. */
export const netTurns = (joint: Joint): number => Math.round(jointValue(joint, TURN) / TURN) + 0;
