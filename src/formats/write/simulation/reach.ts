/* How far a simulator's motor can take a four-bar. At a limit of its input it has no hold, and must stop short. */
import { jointSpeed } from '../../../linkage/drive/joint-motion';
import { limitsOf } from '../../../linkage/drive/swing';
import type { Linkage } from '../../../linkage/linkage';
import { cycleAngles, jointValue } from '../../../linkage/place';

/** The share of its swing by which the motor stays short of each limit. */
const SHORT_OF_LIMIT = 0.01;
const STEPS_PER_TURN = 180;

/** The angles or travels since home between which a motor that goes to and fro is kept. */
export function motorRange(linkage: Linkage): [number, number] | undefined {
  const limits = limitsOf(linkage, linkage.joints[linkage.drive]);
  if (!limits) return undefined;
  const margin = SHORT_OF_LIMIT * (limits[1] - limits[0]);
  return [Math.min(0, limits[0] + margin), Math.max(0, limits[1] - margin)];
}

/** The highest speed of any hinge against the motor's, within that range. Sampled. */
export function topRatio(linkage: Linkage): number {
  const motor = linkage.joints[linkage.drive];
  const [least, most] = motorRange(linkage) ?? [-Infinity, Infinity];
  const hinges = linkage.joints.filter(({ slides }) => !slides);
  const ratios = cycleAngles(linkage, STEPS_PER_TURN)
    .filter((phase) => jointValue(motor, phase) > least && jointValue(motor, phase) < most)
    .flatMap((phase) => hinges.map((hinge) => Math.abs(jointSpeed(hinge, phase) / jointSpeed(motor, phase))));
  return Math.max(0, ...ratios.filter(Number.isFinite));
}
