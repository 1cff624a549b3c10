/* How well the actuators hold and move the platform. The kinds of singularity are those of Gosselin and Angeles (1990). */
import { ORIGIN, scale, type Vec3 } from '../../geometry/vector';
import { determinant } from '../../math/dense/lu';
import { applied, combination, inner, type Matrix, norm, type Vector } from '../../math/dense/matrix';
import type { Svd } from '../../math/dense/svd';
import type { Configuration, Robot } from '../model/robot';
import { valuesOf } from '../model/variables';
import { type Rates, ratesAt } from './rates';
import { linearise, shifted, slopesAt, systemOf } from './system';

/** The platform's angular velocity, and the velocity of its frame's origin. */
export interface Twist {
  readonly angular: Vec3;
  readonly linear: Vec3;
}

export type Singularity = 'parallel' | 'serial' | 'parallel and serial' | 'constraint';

/** Lengths count in sizes of the robot, and angles in radians. The twists are of length 1 by that measure. */
export interface Condition {
  /** The inverse condition number of the map from input rates to the platform's twist: 1 at best, 0 if singular. */
  readonly conditioning: number;
  /**
   * How far from each kind of singularity, from 0 to 1: the least input rate for a unit twist, the least twist for a
   * unit input rate, and how far from where the constraint set branches.
   */
  readonly margins: { readonly parallel: number; readonly serial: number; readonly constraint: number };
  readonly detA: number;
  /** Named when the configuration is at one, to within what a drag stops at. */
  readonly singularity?: Singularity;
  /** The motion that the actuators hold least, and at a parallel singularity not at all. */
  readonly loosest: Twist;
  /** The motion that the actuators are slowest to make, and at a serial singularity cannot make at all. */
  readonly slowest: Twist;
  /** The input rates that move the platform least, and at a serial singularity not at all. */
  readonly idlest: readonly number[];
}

/** A margin below this is named as a singularity, and a drag stops within it. */
export const SINGULAR = 4e-3;
/** A twist shorter than this is rounding, and has no direction. */
const STILL = 1e-7;
/** How far to step along an idle motion, in the variables' units, to see what it does at second order. */
const BESIDE = 1e-4;

const AT_REST: Twist = { angular: ORIGIN, linear: ORIGIN };

/** A = ∂F/∂(pose, passive) and B = ∂F/∂inputs, of the constraints as written. Undefined where they have no value. */
export function jacobiansOf(
  robot: Robot,
  configuration: Configuration,
): { A: Matrix; B: Matrix } | undefined {
  const { constraints, units, unknowns } = systemOf(robot, configuration.mode);
  const unscaled = units.map(() => 1);
  const rows = slopesAt(constraints, valuesOf(configuration), unscaled)?.rows;
  const count = unknowns.direct.length;
  return rows && { A: rows.map((row) => row.slice(0, count)), B: rows.map((row) => row.slice(count)) };
}

function ratesOf(robot: Robot, mode: number, values: Vector): Rates | undefined {
  const system = systemOf(robot, mode);
  const point = linearise(system, values);
  return point && ratesAt(system, point);
}

export function conditionOf(robot: Robot, configuration: Configuration): Condition {
  const rates = ratesOf(robot, configuration.mode, valuesOf(configuration));
  const jacobians = jacobiansOf(robot, configuration);
  if (!rates || !jacobians) return withoutRates(robot);
  const { margins, driving, moving } = rates;
  const last = driving.values.length - 1;
  const { units, unknowns } = systemOf(robot, configuration.mode);
  const spread = driving.values[0] * moving.values[0];
  return {
    conditioning: spread && Math.min(1, (driving.values[last] * moving.values[last]) / spread),
    margins,
    detA: determinant(jacobians.A),
    singularity: singularityOf(margins),
    loosest: twistOf(imageUnder(moving, driving.right[last]), robot.size),
    slowest: twistOf(slowestOf(robot, configuration.mode, rates), robot.size),
    idlest: idleInputsOf(rates).map((rate, i) => rate * units[unknowns.direct.length + i]),
  };
}

/** The least of the margins: 0 at a singularity of any kind. */
export const leastMargin = ({ parallel, serial, constraint }: Condition['margins']): number =>
  Math.min(parallel, serial, constraint);

/** In the inputs' units. */
export const idleInputsOf = ({ driving, moving }: Rates): Vector =>
  imageUnder(driving, moving.right[moving.right.length - 1]);

function imageUnder({ values, left, right }: Svd, motion: Vector): Vector {
  const weights = right.map((axis, i) => values[i] * inner(axis, motion));
  return combination(left, weights);
}

/** Exactly at a serial singularity the lost direction has left the map, and is read from just beside it. */
function slowestOf(robot: Robot, mode: number, rates: Rates): Vector {
  const last = rates.tangents.length - 1;
  if (rates.moving.values[last] > STILL) return rates.moving.left[last];
  const along = combination(rates.tangents, applied(rates.inputRates, idleInputsOf(rates)));
  const beside = shifted(systemOf(robot, mode), rates.point.values, along, BESIDE);
  return (ratesOf(robot, mode, beside) ?? rates).moving.left[last];
}

function twistOf(twist: Vector, size: number): Twist {
  const [i, j, k, x, y, z] = twist;
  const length = norm(twist);
  if (length < STILL) return AT_REST;
  return { angular: scale([i, j, k], 1 / length), linear: scale([x, y, z], size / length) };
}

function singularityOf({ parallel, serial, constraint }: Condition['margins']): Singularity | undefined {
  if (constraint < SINGULAR) return 'constraint';
  if (parallel < SINGULAR) return serial < SINGULAR ? 'parallel and serial' : 'parallel';
  return serial < SINGULAR ? 'serial' : undefined;
}

/** Where the equations have no value, the constraint set has no tangent space. */
const withoutRates = ({ inputs }: Robot): Condition => ({
  conditioning: 0,
  margins: { parallel: 0, serial: 0, constraint: 0 },
  detA: 0,
  singularity: 'constraint',
  loosest: AT_REST,
  slowest: AT_REST,
  idlest: inputs.map(() => 0),
});
