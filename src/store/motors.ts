/* The two motors of an 8R linkage on screen, whether both are free or one is locked. */
import type { Candidate } from '../design/solution';
import { driveAngleAt, jointAngle } from '../linkage/gearing';
import type { Linkage } from '../linkage/linkage';
import { type Motor, type MotorAngles, otherMotor, withAngle } from '../linkage/ungeared/two-motors';
import { toRadians, withinTurn } from '../math/angle';
import { pause, type PlaybackState, usePlayback } from './playback';

type Angles = Pick<PlaybackState, 'angle' | 'secondAngle'>;

export interface TwoMotors {
  readonly linkage: Linkage;
  /** The one that is locked, and where. */
  readonly motor?: Motor;
  readonly angle?: number;
}

/** The two-motor linkage that a candidate is, or is what remains of. */
export function twoMotorsOf(candidate: Candidate | undefined): TwoMotors | undefined {
  if (candidate?.kind === 'loop') return candidate.within;
  return candidate?.linkage.secondDrive === undefined ? undefined : candidate;
}

/** The free motor of a locked linkage is its first joint, even where the mounting has the drive elsewhere. */
export function motorAnglesOf(candidate: Candidate, { angle, secondAngle }: Angles): MotorAngles {
  if (candidate.kind !== 'loop' || !candidate.within) return [angle, secondAngle];
  const free = withinTurn(jointAngle(candidate.linkage.joints[0].gearing, angle));
  return withAngle([free, free], candidate.within.motor, candidate.within.angle);
}

/** Where the motors are at t = s = ∞, the configuration in which h, m and n are given. */
export function givenAngles({ choice }: Candidate): MotorAngles {
  const [first, second] = choice.kind === 'multi-bennett' ? choice.home : [0, 0];
  return [withinTurn(-toRadians(first)), withinTurn(-toRadians(second))];
}

function playbackAt(candidate: Candidate, angles: MotorAngles): Angles {
  const secondAngle = withinTurn(angles[1]);
  if (candidate.kind !== 'loop' || !candidate.within) return { angle: withinTurn(angles[0]), secondAngle };
  const free = angles[otherMotor(candidate.within.motor)];
  return { angle: withinTurn(driveAngleAt(candidate.linkage.joints[0].gearing, free)), secondAngle };
}

/** A locked motor stays where it is. */
export function turnMotorsTo(candidate: Candidate, angles: MotorAngles): void {
  pause();
  usePlayback.setState({ ...playbackAt(candidate, angles), turns: 0 });
}

/** Locking and unlocking change which motor the drive angle is that of, and must cause no jump. False if neither. */
export function handOverMotors(before: Candidate, after: Candidate): boolean {
  const [was, is] = [before, after].map(twoMotorsOf);
  if (!was || !is || was.motor === is.motor) return false;
  usePlayback.setState((state) => playbackAt(after, motorAnglesOf(before, state)));
  return true;
}
