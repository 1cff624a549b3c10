/* PLACEHOLDER: the types and the signature stay. */
import type { Vec3 } from '../../geometry/vector';
import type { Configuration, Robot } from '../model/robot';

/** The platform's angular velocity, and the velocity of its frame's origin. */
export interface Twist {
  readonly angular: Vec3;
  readonly linear: Vec3;
}

export type Singularity = 'parallel' | 'serial' | 'parallel and serial' | 'constraint';

export interface Condition {
  /** The inverse condition number of the map from input rates to the platform's twist: 1 at best, 0 if singular. */
  readonly conditioning: number;
  /** How far from each kind of singularity, from 0 to 1. */
  readonly margins: { readonly parallel: number; readonly serial: number };
  readonly detA: number;
  /** Named when the configuration is at one, to within what a drag stops at. */
  readonly singularity?: Singularity;
  /** The motion that the actuators hold least, and at a parallel singularity not at all. */
  readonly loosest: Twist;
}

export function conditionOf(_robot: Robot, _configuration: Configuration): Condition {
  return {
    conditioning: 1,
    margins: { parallel: 1, serial: 1 },
    detA: 1,
    loosest: { angular: [0, 0, 0], linear: [0, 0, 1] },
  };
}
