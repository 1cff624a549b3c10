/* The motion of an RSSR. Its loop closes where A cos θ + B sin θ = C, for the output θ and A, B, C of the input. */
import {
  invertRotation,
  multiplyQuaternions,
  type Quaternion,
  rotationAbout,
} from '../../geometry/quaternion';
import { add, cross, dot, subtract, unit, type Vec3 } from '../../geometry/vector';
import { nearestTurn, TURN } from '../../math/angle';

/** A homogeneous polynomial in the cosine and sine of half an angle, by rising powers of the sine. */
export type HalfAngleForm = readonly number[];

/** A value and its derivative. */
type Sloped = readonly [value: number, slope: number];

/** The circle of a ball's centre: at angle θ it is at centre + cos θ · first + sin θ · second. */
export interface BallCircle {
  readonly centre: Vec3;
  readonly first: Vec3;
  readonly second: Vec3;
  /** The arm turns right-handedly about it. */
  readonly axis: Vec3;
}

export interface RssrCycle {
  /** t = start + pace · phase is the input itself, unless that swings. */
  readonly start: number;
  readonly pace: number;
  /** Like a pendulum: sin((input - middle) / 2) = reach · sin t. */
  readonly swing?: { readonly middle: number; readonly reach: number };
  /** A, B and C, with the inputs at which all three vanish divided out. */
  readonly closure: readonly [HalfAngleForm, HalfAngleForm, HalfAngleForm];
  /** A² + B² - C² without its roots at the limits and at `foldings`, so that its square root is smooth. */
  readonly rest: HalfAngleForm;
  readonly foldings: readonly number[];
  readonly sign: number;
  /** Rising phases from 0 to a turn, each with the output counted continuously, less than a quarter turn apart. */
  readonly outputs: readonly (readonly [phase: number, output: number])[];
  /** In the RSSR's own frame, as is `steady`: a direction that the coupler never has, which fixes its idle spin. */
  readonly circles: readonly [input: BallCircle, output: BallCircle];
  readonly steady: Vec3;
}

export interface RssrLaw {
  readonly kind: 'rssr';
  readonly cycle: RssrCycle;
  /** Along the loop: the input's hinge, its ball, the output's ball, its hinge. */
  readonly joint: number;
}

export function formAt(form: HalfAngleForm, angle: number): Sloped {
  const [cosine, sine] = [Math.cos(angle / 2), Math.sin(angle / 2)];
  let [value, slope, power, powerSlope] = [0, 0, 1, 0];
  for (const coefficient of form) {
    slope = slope * cosine - value * sine + coefficient * powerSlope;
    value = value * cosine + coefficient * power;
    powerSlope = powerSlope * sine + power * cosine;
    power *= sine;
  }
  return [value, slope / 2];
}

/** The input, and the output up to whole turns, with their rates by the phase. */
export function rssrAngles(cycle: RssrCycle, phase: number): { input: Sloped; output: Sloped } {
  const { start, pace, swing, closure } = cycle;
  const t = start + pace * phase;
  let [input, speed, root, rootRate] = [t, pace, cycle.sign, 0];
  const times = (value: number, rate: number): void => {
    rootRate = rootRate * value + root * rate;
    root *= value;
  };
  if (swing) {
    const half = Math.asin(swing.reach * Math.sin(t));
    input = swing.middle + 2 * half;
    speed = (2 * pace * swing.reach * Math.cos(t)) / Math.cos(half);
    times(swing.reach * Math.cos(t), -pace * swing.reach * Math.sin(t));
  }
  for (const folding of cycle.foldings)
    times(Math.sin((input - folding) / 2), (speed * Math.cos((input - folding) / 2)) / 2);
  const [rest, restSlope] = formAt(cycle.rest, input);
  if (rest > 0) times(Math.sqrt(rest), (speed * restSlope) / (2 * Math.sqrt(rest)));
  else times(0, 0);
  const [a, b, c] = [formAt(closure[0], input), formAt(closure[1], input), formAt(closure[2], input)];
  const sweep = speed * (a[0] * b[1] - b[0] * a[1] - root * c[1]) + c[0] * rootRate;
  const square = a[0] * a[0] + b[0] * b[0];
  const output = Math.atan2(b[0] * c[0] + a[0] * root, a[0] * c[0] - b[0] * root);
  return { input: [input, speed], output: [output, square > 0 ? sweep / square : 0] };
}

/** A hinge's angle since home (0) or its rate (1). A ball has neither: see `ballTurn`. */
export function rssrLawAt({ cycle, joint }: RssrLaw, phase: number, order: 0 | 1): number {
  if (joint === 1 || joint === 2) return 0;
  const { input, output } = rssrAngles(cycle, phase);
  if (order === 1) return (joint === 0 ? input : output)[1];
  if (joint === 0) return input[0] - rssrAngles(cycle, 0).input[0];
  const { outputs } = cycle;
  const cycles = Math.floor(phase / TURN);
  const [, before] = outputs.findLast(([at]) => at <= phase - cycles * TURN) ?? outputs[0];
  const home = outputs[0][1];
  return nearestTurn(output[0], before + cycles * (outputs[outputs.length - 1][1] - home)) - home;
}

export function onCircle({ centre, first, second }: BallCircle, angle: number): Vec3 {
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  const part = (axis: number): number => first[axis] * cosine + second[axis] * sine;
  return add(centre, [part(0), part(1), part(2)]);
}

/** The turn that takes x to `along`, and z as near to `steady` as it can. */
export function couplerAttitude(along: Vec3, steady: Vec3): Quaternion {
  const heading = rotationAbout([0, 0, 1], Math.atan2(along[1], along[0]));
  const pitch = rotationAbout([0, 1, 0], Math.atan2(-along[2], Math.hypot(along[0], along[1])));
  const left: Vec3 = [-2 * heading[2] * heading[3], 1 - 2 * heading[2] ** 2, 0];
  const roll = Math.atan2(-dot(steady, left), dot(steady, cross(unit(along), left)));
  return multiplyQuaternions(multiplyQuaternions(heading, pitch), rotationAbout([1, 0, 0], roll));
}

/** The turn of a ball's second link against its first since home, in the RSSR's own frame. */
export function ballTurn({ cycle, joint }: RssrLaw, phase: number): Quaternion {
  const { circles, steady } = cycle;
  const side = joint - 1;
  const [home, now] = [0, phase].map((at) => {
    const { input, output } = rssrAngles(cycle, at);
    const along = subtract(onCircle(circles[1], output[0]), onCircle(circles[0], input[0]));
    return { arm: (side === 0 ? input : output)[0], coupler: couplerAttitude(along, steady) };
  });
  const coupler = multiplyQuaternions(now.coupler, invertRotation(home.coupler));
  const againstArm = multiplyQuaternions(rotationAbout(circles[side].axis, home.arm - now.arm), coupler);
  return side === 0 ? againstArm : invertRotation(againstArm);
}
