/*
 * The motions that the constraints allow, and what each does to the inputs and to the platform. Nothing here depends on
 * which variables are called the pose, so the rim of a chart is a place like any other.
 */
import { invertRotation, multiplyQuaternions, rotate } from '../../geometry/quaternion';
import { advance, dot, type Vec3 } from '../../geometry/vector';
import { applied, type Matrix, type Vector } from '../../math/dense/matrix';
import { nullSpaceOf } from '../../math/dense/null-space';
import { type Svd, svdOfColumns } from '../../math/dense/svd';
import { type Gauges, gaugesAt, type Linearised, slopesAt, type System } from './system';

export interface Rates extends Gauges {
  readonly point: Linearised;
  /** An orthonormal basis of the tangent space, in the variables' units. */
  readonly tangents: Matrix;
  /** For each tangent, the inputs' rates in their units. */
  readonly inputRates: Matrix;
  /** For each tangent, the platform's angular velocity, and then its origin's velocity in sizes of the robot. */
  readonly twists: Matrix;
  /** The maps to input rates and to twists, from motions scaled so that the two together are of length 1. */
  readonly driving: Svd;
  readonly moving: Svd;
  /** From 0, at the singularity, to 1. */
  readonly margins: Readonly<Record<'parallel' | 'serial' | 'constraint', number>>;
}

/** A motion that shows less than this in the inputs and the platform together is one of passive joints alone. */
const UNSEEN = 1e-2;

export function ratesAt(system: System, point: Linearised): Rates | undefined {
  const { robot, units, unknowns } = system;
  const gauges = gaugesAt(system, point.values);
  const slopes = slopesAt(system.platform(), point.values, units);
  if (!gauges || !slopes) return undefined;
  const { basis: tangents, independence } = nullSpaceOf(point.rows, units.length);
  const back = invertRotation(gauges.platform.quaternion);
  const spindle = system.mode.spindle && rotate(gauges.platform.quaternion, system.mode.spindle);
  const inputRates = tangents.map((tangent) => tangent.slice(unknowns.direct.length));
  const twists = tangents.map((tangent): Vector => {
    const [x, y, z, i, j, k, w] = applied(slopes.rows, tangent);
    const half = multiplyQuaternions([i, j, k, w], back);
    const turn: Vec3 = [2 * half[0], 2 * half[1], 2 * half[2]];
    const angular = spindle ? advance(turn, spindle, -dot(turn, spindle)) : turn;
    return [angular[0], angular[1], angular[2], x / robot.size, y / robot.size, z / robot.size];
  });

  // The generalised singular values of the two maps: cosines and sines, whose ratios are the transmission factors.
  const count = robot.inputs.length;
  const both = svdOfColumns(inputRates.map((rates, i) => rates.concat(twists[i])));
  const driving = svdOfColumns(both.left.map((motion) => motion.slice(0, count)));
  const moving = svdOfColumns(both.left.map((motion) => motion.slice(count)));
  const last = tangents.length - 1;
  const seen = Math.min(1, both.values[last] / UNSEEN);
  const margin = (least: number, most: number): number => seen * (least < most ? least / most : 1);
  const margins = {
    parallel: margin(driving.values[last], moving.values[0]),
    serial: margin(moving.values[last], driving.values[0]),
    constraint: Math.min(1, Math.abs(gauges.junction), independence),
  };
  const { platform, junction, elbows, limits } = gauges;
  return {
    platform,
    junction,
    elbows,
    limits,
    point,
    tangents,
    inputRates,
    twists,
    driving,
    moving,
    margins,
  };
}
