import { type Gearing, jointRate, peakRate } from '../../linkage/gearing';
import type { Linkage } from '../../linkage/linkage';
import { cycleAngles } from '../../linkage/place';
import { TURN } from '../../math/angle';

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

/** Gearings that agree to this many decimals draw the same curve. */
const SAME_CURVE_DECIMALS = 5;

/** The drive's first. On a logarithmic scale, since a joint's slowest speed is the reciprocal of its fastest. */
export function speedCurves(linkage: Linkage): SpeedCurve[] {
  const groups = new Map<string, { gearing: Gearing; joints: number[] }>();
  for (const joint of new Set([linkage.drive, ...linkage.joints.keys()])) {
    const { gearing } = linkage.joints[joint];
    const key = gearing.map((part) => Number(part.toFixed(SAME_CURVE_DECIMALS))).join();
    const group = groups.get(key) ?? { gearing, joints: [] };
    group.joints.push(joint);
    groups.set(key, group);
  }

  const range = Math.log(Math.max(LEAST_RANGE, ...linkage.joints.map(({ gearing }) => peakRate(gearing))));
  const heightOf = (rate: number): number => -Math.log(rate) / range;
  const angles = [...cycleAngles(linkage, STEPS_PER_TURN), TURN];
  return [...groups.values()].map(({ gearing, joints }) => ({
    joints,
    points: angles
      .map((angle) => `${angle.toFixed(4)},${heightOf(jointRate(gearing, angle)).toFixed(3)}`)
      .join(' '),
    peak: peakRate(gearing),
  }));
}
