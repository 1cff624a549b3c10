import { gearingBetween } from '../gearing';
import type { Linkage } from '../linkage';

/**
 * The same linkage with the motor at another joint. Home stays home, and what happened at the drive angle φ now
 * happens at that joint's angle, `jointAngle(gearing, φ)`.
 */
export function withDrive(linkage: Linkage, drive: number): Linkage {
  const driving = linkage.joints[drive].gearing;
  const joints = linkage.joints.map((joint) => ({
    ...joint,
    gearing: gearingBetween(driving, joint.gearing),
  }));
  return { ...linkage, joints, drive };
}
