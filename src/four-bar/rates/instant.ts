/* A four-bar at one position: the value, velocity and acceleration of each joint, for an input of unit speed. */

import { advance, cross, dot, scale, type Vec3 } from '../../geometry/vector';
import { type Biquadratic, residual } from '../equations/biquadratic';
import { inputOutputEquation, outputAt, slopeSign } from '../equations/input-output';
import type { FourBar, Mode } from '../four-bar';
import { type FourPoints, jointsAt } from './joints';
import { outputRates } from './output-rates';

/** Lists run from input to output: four joints, or two for an RSSR, whose balls have no one angle. */
export interface Instant {
  readonly values: readonly number[];
  /** The first is 1. At a dead point it is 0, and the output's is 1. */
  readonly velocities: readonly number[];
  /** At a dead point they are unbounded, and missing. */
  readonly accelerations?: readonly number[];
  readonly folded: boolean;
  /** Between coupler and output. It is a right angle where all of the coupler's force drives the output. */
  readonly transmission: number;
  /** See `joints.ts`. An RSSR has none. */
  readonly points?: FourPoints;
}

/** At `free`, the output can move while the input stands still, as in a kite that is folded shut. */
export type NoInstant = 'out of reach' | 'free';

/** The length that a slide's travel is measured against. */
export const slideScale = (fourBar: FourBar): number =>
  'coupler' in fourBar ? Math.abs(fourBar.coupler) : 1;

/** Prepares for many positions of one four-bar. */
export function instantsOf(fourBar: FourBar): (input: number, mode: Mode) => Instant | NoInstant {
  const equation = inputOutputEquation(fourBar);
  return (input, mode) => {
    const output = outputAt(fourBar, input, mode, equation);
    return typeof output === 'string' ? output : instantAt(fourBar, input, output, mode, equation);
  };
}

/** For an input and an output that close the loop. The mode only tells the branches of a folding apart. */
export function instantAt(
  fourBar: FourBar,
  input: number,
  output: number,
  mode: Mode,
  equation: Biquadratic = inputOutputEquation(fourBar),
): Instant {
  const found = outputRates(equation, input, output, slopeSign(fourBar, mode), slideScale(fourBar));
  const rates = found === 'dead point' ? undefined : found;
  const [first, last] = rates ? [1, rates.ratio] : [0, 1];
  const folded = rates?.folded ?? false;
  if (fourBar.form === 'rssr') {
    // ∂F/∂θ8 is twice the coupler's vector times the velocity of the output's ball.
    const share = Math.abs(
      residual(equation, input, output, 0, 1) / (2 * fourBar.lengths[1] * fourBar.lengths[2]),
    );
    return {
      values: [input, output],
      velocities: [first, last],
      accelerations: rates && [0, rates.acceleration],
      folded,
      transmission: Math.asin(Math.min(1, share || 0)),
    };
  }
  const { points, inner } = jointsAt(fourBar, input, output);
  const [second, third] = shares(points, advance(scale(points[3], last), points[0], -first));
  const velocities = [first, second, third, last];
  const slides = equation.variables[1] === 'slide';
  return {
    values: [input, inner[0], inner[1], output],
    velocities,
    accelerations:
      rates && accelerationsOf(points, velocities, rates.acceleration, fourBar.form === 'spherical'),
    folded,
    transmission: slides ? Math.acos(Math.sin(inner[1])) : Math.PI - Math.abs(inner[1]),
    points,
  };
}

/**
 * Splits a twist between the coupler's two hinges. They never coincide, so unlike the equations of the inner pairs
 * this stays regular at limits and foldings.
 */
function shares([, second, third]: FourPoints, twist: Vec3): readonly [number, number] {
  const coupler = cross(second, third);
  const square = dot(coupler, coupler) || 1;
  return [dot(cross(twist, third), coupler) / square, dot(cross(second, twist), coupler) / square];
}

/** The derivative of ω1 J1 + ω2 J2 + ω3 J3 = ω4 J4, in which the links before them carry J2 and J3 along. */
function accelerationsOf(
  points: FourPoints,
  velocities: readonly number[],
  ofOutput: number,
  curved: boolean,
): number[] {
  const carried = (point: Vec3, twist: Vec3): Vec3 => {
    const [x, y, z] = cross(twist, point);
    return [x, y, curved ? z : 0];
  };
  const ofInput = scale(points[0], velocities[0]);
  const ofCoupler = advance(ofInput, points[1], velocities[1]);
  const rest = advance(scale(points[3], ofOutput), carried(points[1], ofInput), -velocities[1]);
  const [second, third] = shares(points, advance(rest, carried(points[2], ofCoupler), -velocities[2]));
  return [0, second, third, ofOutput];
}

/** A rate this small beside the instant's largest is rounding. */
const STILL = 1e-9;

/** The velocity of one joint over that of another, by their places in the lists; undefined where that one rests. */
export function velocityRatio({ velocities }: Instant, of: number, over: number): number | undefined {
  const largest = Math.max(...velocities.map(Math.abs));
  return Math.abs(velocities[over]) > STILL * largest ? velocities[of] / velocities[over] : undefined;
}

/** The output's torque or force for a unit of the input's, without friction. Undefined where it is unbounded. */
export function mechanicalAdvantage(instant: Instant): number | undefined {
  return velocityRatio(instant, 0, instant.values.length - 1);
}
