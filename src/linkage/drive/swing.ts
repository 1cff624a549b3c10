/* Joints of a four-bar that go to and fro. */
import { TURN } from '../../math/angle';
import { hasLaws, isGeared, type Joint, type Linkage } from '../linkage';
import { cycleAngles, jointValue } from '../place';
import { crossing } from './crossing';
import { jointSpeed, netTurns } from './joint-motion';

/** Fine enough that a joint turns back at most once between two samples. */
const STEPS_PER_TURN = 180;

/** Whether one motor that turns or rocks takes the linkage round a closed cycle, as the drive's tables need. */
export const isDrivable = (linkage: Linkage): boolean =>
  isGeared(linkage) || (hasLaws(linkage) && !linkage.joints[linkage.drive].slides);

/** A joint that is this near to the phase itself at both of these, in radians, turns with it. */
const IN_STEP = { within: 1e-9, phases: [1, 4] };

/** Whether the drive angle is a phase, and not the motor's own angle. */
export function isPhased({ joints, drive }: Linkage): boolean {
  const strays = (phase: number): boolean =>
    Math.abs(jointValue(joints[drive], phase) - phase) > IN_STEP.within;
  return joints[drive].law !== undefined && IN_STEP.phases.some(strays);
}

/** The phases of one cycle at which the joint turns back. */
export function reversalsOf(linkage: Linkage, joint: Joint): number[] {
  const phases = [...cycleAngles(linkage, STEPS_PER_TURN), TURN];
  const speed = (phase: number): number => jointSpeed(joint, phase);
  return phases
    .slice(1)
    .flatMap((to, step) =>
      speed(phases[step]) < 0 === speed(to) < 0 ? [] : [crossing(speed, phases[step], to)],
    );
}

/** Whether a joint with a law is a rocker or a slider, and no crank. */
export const swings = (joint: Joint): boolean =>
  joint.law !== undefined && (joint.slides === true || netTurns(joint) === 0);

/** The least and the greatest angle or travel since home. Undefined for a joint that turns fully. */
export function limitsOf(linkage: Linkage, joint: Joint): [number, number] | undefined {
  if (!swings(joint)) return undefined;
  const ends = reversalsOf(linkage, joint).map((phase) => jointValue(joint, phase));
  return [Math.min(0, ...ends), Math.max(0, ...ends)];
}
