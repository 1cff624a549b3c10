/* MuJoCo's constraints and servos are springs. These settings make them stiff for a machine of any size. */
import { topSpeed } from '../../../linkage/drive/joint-motion';
import { hasLaws, type Linkage } from '../../../linkage/linkage';
import { roundedTo } from '../../../math/numbers/digits';
import { BALLAST } from './inertial';
import type { Model } from './model';
import { topRatio } from './reach';

const GRAVITY = 9.81;

/** In rad/s: a turn in about three seconds. */
const TOP_SPEED = 2;

/** At top speed no joint turns further in one step, in radians. */
const TURN_PER_STEP = 0.004;

/** A step lasts at most this share of √(size / g), the time in which the machine would fall over. */
const FALL_PER_STEP = 0.01;

/** The stiffest that MuJoCo allows: a time constant of two steps, and this impedance. */
const IMPEDANCE = 0.9999;

/** The rotor of a geared motor, against the inertia of all links at the distance across the machine. */
const ROTOR = 10;

/** The servo's natural frequency, in radians a step. Its damping is critical. */
const SERVO = 0.1;

export interface Tuning {
  readonly timestep: number;
  readonly solref: readonly number[];
  readonly solimp: readonly number[];
  readonly topSpeed: number;
  readonly armature: number;
  readonly stiffness: number;
  readonly damping: number;
}

export function tuningOf(linkage: Linkage, { size, mass, metres }: Model): Tuning {
  const { joints, drive } = linkage;
  // A motor that slides acts as one that turns would at the distance across the machine.
  const lever = joints[drive].slides ? size : 1;
  const peaks = hasLaws(linkage)
    ? [topRatio(linkage) * (joints[drive].slides ? lever / metres : 1)]
    : joints.filter(({ slides }) => !slides).map(topSpeed);
  const fastest = TOP_SPEED * Math.max(1, ...peaks);
  const timestep = rounded(Math.min(TURN_PER_STEP / fastest, FALL_PER_STEP * Math.sqrt(size / GRAVITY)));
  const armature = rounded((ROTOR * (mass * size ** 2 + joints.length * BALLAST.moment)) / lever ** 2);
  const frequency = SERVO / timestep;
  return {
    timestep,
    solref: [2 * timestep, 1],
    solimp: [IMPEDANCE, IMPEDANCE, 0.001],
    topSpeed: rounded(TOP_SPEED * lever),
    armature,
    stiffness: rounded(armature * frequency ** 2),
    damping: rounded(2 * armature * frequency),
  };
}

const rounded = (value: number): number => roundedTo(value, 2);
