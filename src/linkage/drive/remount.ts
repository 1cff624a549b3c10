import { gearingBetween } from '../gearing';
import { isGeared, type Linkage } from '../linkage';

/** Whether the motor can be moved to this joint. */
export function takesMotor(linkage: Linkage, joint: number): boolean {
  const { law, slides, ball } = linkage.joints[joint];
  return law ? !slides && !ball : isGeared(linkage);
}

/**
 * The same linkage with the motor at another joint. Home stays home, and what happened at the drive angle φ now
 * happens at that joint's angle, `jointAngle(gearing, φ)`. A four-bar keeps its phase.
 */
export function withDrive(linkage: Linkage, drive: number): Linkage {
  const driving = linkage.joints[drive].gearing;
  const joints = linkage.joints.map((joint) => ({
    ...joint,
    gearing: gearingBetween(driving, joint.gearing),
  }));
  return { ...linkage, joints, drive };
}
