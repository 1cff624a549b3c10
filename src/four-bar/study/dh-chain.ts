/* Open chains by their Denavit-Hartenberg rows, and where Study's kinematic mapping takes their ends. */

import {
  type DualQuaternion,
  ONE,
  primalDot,
  scaled,
  studyForm,
  times,
  toPose,
} from '../../geometry/dual-quaternion';
import type { Pose } from '../../geometry/pose';
import type { DhRow } from '../../linkage/dh';
import type { FourSizes, PlanarFourBar, Rssr, SphericalFourBar } from '../four-bar';

export type DhStep = Omit<DhRow, 'joint'>;

/** A step in which all that is not named is zero. */
export const dhStep = (parts: Partial<DhStep>): DhStep => ({
  angle: 0,
  offset: 0,
  distance: 0,
  twist: 0,
  ...parts,
});

function displacementOf({ angle, offset, distance, twist }: DhStep): DualQuaternion {
  const [cosAngle, sinAngle] = [Math.cos(angle / 2), Math.sin(angle / 2)];
  const [cosTwist, sinTwist] = [Math.cos(twist / 2), Math.sin(twist / 2)];
  return times(
    [cosAngle, 0, 0, sinAngle, (offset * sinAngle) / 2, 0, 0, (-offset * cosAngle) / 2],
    [cosTwist, sinTwist, 0, 0, (distance * sinTwist) / 2, (-distance * cosTwist) / 2, 0, 0],
  );
}

/** A part of a unit quaternion that is this small has no sign to go by. */
const UNSIGNED = 1e-12;

/** (x0 : x1 : x2 : x3 : y0 : y1 : y2 : y3) of the chain's last frame, with |x| = 1 and the first part positive. */
export function studyPointOf(chain: readonly DhStep[]): DualQuaternion {
  const point = chain.map(displacementOf).reduce(times, ONE);
  return scaled(point, Math.sign(point.find((part) => Math.abs(part) > UNSIGNED) ?? 1));
}

/** Numbers typed to four or five digits leave x · y at about this share of |x| |y|. */
const OFF_QUADRIC = 1e-3;

/** The way back from any multiple of a Study point. */
export function poseOfStudyPoint(point: DualQuaternion): Pose | 'no rotation' | 'off the quadric' {
  const pose = toPose(point);
  if (!pose) return 'no rotation';
  const size = Math.sqrt(primalDot(point, point)) * Math.hypot(...point.slice(4));
  return Math.abs(studyForm(point, point)) / 2 <= OFF_QUADRIC * size ? pose : 'off the quadric';
}

const isZero = (value: number): boolean => value === 0;

/** The four-bar that a chain becomes when its last frame is held on its first, if its rows are those of one. */
export function closedChain(chain: readonly DhStep[]): PlanarFourBar | SphericalFourBar | Rssr | undefined {
  if (chain.length === 8) return closedRssr(chain);
  if (chain.length !== 4 || !chain.every(({ offset }) => isZero(offset))) return undefined;
  const column = (key: keyof DhStep): FourSizes => [
    chain[0][key],
    chain[1][key],
    chain[2][key],
    chain[3][key],
  ];
  if (column('twist').every(isZero)) return { form: 'planar', lengths: column('distance') };
  return column('distance').every(isZero)
    ? { form: 'spherical', twists: column('twist'), radius: 1 }
    : undefined;
}

/** Rows 2 to 4 and 5 to 7 must each be a ball: three axes through one point, at right angles. */
function closedRssr(chain: readonly DhStep[]): Rssr | undefined {
  const [input, , , coupler, , , output, ground] = chain;
  const inBall = ({ distance, twist }: DhStep): boolean =>
    isZero(distance) && Math.abs(Math.cos(twist)) < UNSIGNED;
  const isRssr =
    [1, 2, 4, 5].every((row) => inBall(chain[row])) &&
    chain.slice(1, 7).every(({ offset }) => isZero(offset)) &&
    isZero(input.twist) &&
    isZero(output.twist);
  if (!isRssr) return undefined;
  return {
    form: 'rssr',
    lengths: [input.distance, coupler.distance, output.distance, ground.distance],
    offsets: [input.offset, ground.offset],
    twist: ground.twist,
  };
}
