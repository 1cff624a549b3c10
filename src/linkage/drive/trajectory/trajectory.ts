/* What the motor does, from rest to rest: Huczala, Mair and Postulka (2025), section 3.3. Radians and seconds. */
import { TURN } from '../../../math/angle';
import type { Joint, Linkage } from '../../linkage';
import { jointValue } from '../../place';
import { crossing } from '../crossing';
import { jointQuickening, jointSpeed } from '../joint-motion';
import { evenSteps } from '../sampling';
import { arcTable } from './arc-length';
import { cruise, CRUISING_RATE, cubic, type Jet, quintic, RAMP, type Scaling } from './profiles';
import { type Stretch, survey } from './survey';

/** `to` may be below `from`, and any number of turns away. */
export interface Move {
  readonly from: number;
  readonly to: number;
  readonly seconds: number;
}

export interface MotorState {
  readonly angle: number;
  readonly speed: number;
  readonly acceleration: number;
}

export interface Trajectory extends Move {
  /** Before the start and after the end the motor rests. */
  readonly at: (time: number) => MotorState;
  /** Rising, from 0 to `seconds`, and close enough to show every swing of the speed and the acceleration. */
  readonly times: readonly number[];
  /** At constant speed only. */
  readonly cruise?: Cruise;
}

/** The stretch between start and stop in which the point keeps its `speed`, in lengths a second. */
export interface Cruise extends Stretch {
  readonly speed: number;
  /** Where the path has a cusp or nearly so, the point is slower, since the motor's speed would have no bound. */
  readonly eased: readonly Stretch[];
}

const SCALINGS = { cubic, quintic };
const EVEN_STEPS = 200;
/** A motor that rocks has its swings in every cycle of a long move. */
const STEPS_PER_CYCLE = 48;

/** The drive angle itself follows the profile. */
export function polynomialTrajectory(move: Move, profile: keyof typeof SCALINGS): Trajectory {
  const sweep = move.to - move.from;
  const at = timed(move, SCALINGS[profile], (share) => [move.from + sweep * share, sweep, 0]);
  return { ...move, at, times: evenSteps(0, move.seconds, EVEN_STEPS) };
}

/** The tool's point runs along its path at constant speed. Undefined if it stands still. */
export function constantSpeedTrajectory(move: Move, linkage: Linkage): Trajectory | undefined {
  const { from, to, seconds } = move;
  const table = arcTable(linkage, Math.min(from, to), Math.max(from, to));
  if (!table) return undefined;
  const [startArc, way] = from < to ? [0, table.length] : [table.length, -table.length];
  const at = timed(move, cruise, (share) => {
    const [angle, rate, acceleration] = table.angleAt(startArc + way * share);
    return [angle, rate * way, acceleration * way * way];
  });

  const knotTimes = table.knots.map((arc) => seconds * timeShareAt((arc - startArc) / way));
  const times = [...new Set([...evenSteps(0, seconds, EVEN_STEPS), ...knotTimes])].sort((a, b) => a - b);
  const eased = table.isEased ? survey((time) => -table.briskness(at(time).angle), times).above(-1) : [];
  const speed = (CRUISING_RATE * table.length) / seconds;
  return { ...move, at, times, cruise: { from: RAMP * seconds, to: (1 - RAMP) * seconds, speed, eased } };
}

/** From a move of a four-bar's phase to that of the motor at its joint, which rocks if the joint does. */
export function atJoint(phases: Trajectory, joint: Joint): Trajectory {
  function at(time: number): MotorState {
    const { angle, speed, acceleration } = phases.at(time);
    const rate = jointSpeed(joint, angle);
    return {
      angle: jointValue(joint, angle),
      speed: rate * speed,
      acceleration: jointQuickening(joint, angle) * speed * speed + rate * acceleration,
    };
  }
  const steps = Math.ceil((STEPS_PER_CYCLE * Math.abs(phases.to - phases.from)) / TURN);
  const times = [...new Set([...phases.times, ...evenSteps(0, phases.seconds, steps)])].sort((a, b) => a - b);
  return { ...phases, from: jointValue(joint, phases.from), to: jointValue(joint, phases.to), at, times };
}

function timeShareAt(wayShare: number): number {
  return crossing((share) => cruise(share)[0] - wayShare, 0, 1);
}

/** The chain rule, for a `path` that gives the drive angle at each share of the way. */
function timed(
  { from, to, seconds }: Move,
  scaling: Scaling,
  path: (share: number) => Jet,
): Trajectory['at'] {
  return (time) => {
    if (time < 0 || time > seconds) return { angle: time < 0 ? from : to, speed: 0, acceleration: 0 };
    const [share, rate, acceleration] = scaling(time / seconds);
    const [angle, slope, bend] = path(share);
    return {
      angle: time === 0 ? from : time === seconds ? to : angle,
      speed: (slope * rate) / seconds,
      acceleration: (bend * rate * rate + slope * acceleration) / (seconds * seconds),
    };
  };
}
