import { gearGroups } from '../../linkage/drive/series';
import { jointRate, peakRate } from '../../linkage/gearing';
import type { Linkage } from '../../linkage/linkage';
import { cycleAngles } from '../../linkage/place';
import { TURN } from '../../math/angle';
import { counted, jointName } from '../text/names';

/** The speed of the joints that share one gearing. */
export interface SpeedCurve {
  readonly joints: readonly number[];
  /** SVG points: the drive angle, and a height from -1 at the top to 1 at the bottom. */
  readonly points: string;
  /** The highest speed, over the drive's. */
  readonly peak: number;
}

const STEPS_PER_TURN = 48;

/** The plot spans at least this ratio each way, so that nearly even speeds look nearly even. */
const LEAST_RANGE = 2;

/** The drive's first. On a logarithmic scale, since a joint's slowest speed is the reciprocal of its fastest. */
export function speedCurves(linkage: Linkage): SpeedCurve[] {
  const range = Math.log(Math.max(LEAST_RANGE, ...linkage.joints.map(({ gearing }) => peakRate(gearing))));
  const heightOf = (rate: number): number => -Math.log(rate) / range;
  const angles = [...cycleAngles(linkage, STEPS_PER_TURN), TURN];
  return gearGroups(linkage).map(({ gearing, joints }) => ({
    joints,
    points: angles
      .map((angle) => `${angle.toFixed(4)},${heightOf(jointRate(gearing, angle)).toFixed(3)}`)
      .join(' '),
    peak: peakRate(gearing),
  }));
}

/** A legend names so many joints of a curve, and counts them if there are more. */
const NAMED_JOINTS = 2;

export function curveName(linkage: Linkage, joints: readonly number[]): string {
  if (joints.length > NAMED_JOINTS) return counted(joints.length, 'joint');
  return joints.map((joint) => jointName(linkage, joint)).join(' ');
}
