/* Taking one link off the machine, told as the steps that put it back. */
import type { AssemblyStep } from '../assembly';
import type { Posture, Present } from './posture';

export interface Removal {
  readonly link: number;
  readonly steps: readonly AssemblyStep[];
  readonly blocked: readonly number[];
}

/**
 * How a link comes off by these joints, at the first posture that suits. One posture for the link and all its joints
 * is best. Failing that, the link goes in with some of them, and the drive is turned on for the rest.
 */
export function removalOf(
  link: number,
  joints: readonly number[],
  present: Present,
  postures: readonly Posture[],
): Removal {
  const closable = new Map<Posture, number[]>();
  for (const posture of postures) {
    const closed = joints.filter((joint) => posture.canClose(joint, present));
    const side = closed.length === joints.length && posture.freeSide(link, joints, present);
    if (side) return { link, steps: [{ link, side, joints, driveAngle: posture.driveAngle }], blocked: [] };
    closable.set(posture, closed);
  }

  const chances = [...closable].sort(([, a], [, b]) => b.length - a.length);
  const postureFor = (joint: number): Posture | undefined =>
    chances.find(([, closed]) => closed.includes(joint))?.[0];
  const blocked = joints.filter((joint) => !postureFor(joint));
  for (const [posture, closed] of chances) {
    // Until one of its joints is closed, a link would not stay in place while the drive is turned.
    const holds = closed.length > 0 || blocked.length === joints.length;
    const side = holds && closed.length < joints.length && posture.freeSide(link, joints, present);
    if (!side) continue;
    const later = joints.flatMap((joint): AssemblyStep[] => {
      const other = closed.includes(joint) ? undefined : postureFor(joint);
      return other ? [{ joints: [joint], driveAngle: other.driveAngle }] : [];
    });
    const first = { link, side, joints: [...closed, ...blocked], driveAngle: posture.driveAngle };
    return { link, steps: [first, ...later], blocked };
  }
  return { link, steps: [{ link, joints, driveAngle: 0 }], blocked: joints };
}
