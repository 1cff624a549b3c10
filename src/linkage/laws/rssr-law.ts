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

/** Writes a form's value and its slope by the angle at `into[at]`, from the cosine and sine of half that angle. */
function evaluateForm(
  form: HalfAngleForm,
  cosine: number,
  sine: number,
  into: Float64Array,
  at: number,
): void {
  let value = form[0];
  let slope = 0;
  let power = 1;
  for (let degree = 1; degree < form.length; degree++) {
    slope = slope * cosine - value * sine + form[degree] * degree * power * cosine;
    power *= sine;
    value = value * cosine + form[degree] * power;
  }
  into[at] = value;
  into[at + 1] = slope / 2;
}

const forms = new Float64Array(8);

export function formAt(form: HalfAngleForm, angle: number): Sloped {
  evaluateForm(form, Math.cos(angle / 2), Math.sin(angle / 2), forms, 0);
  return [forms[0], forms[1]];
}

/** Writes the input, its rate by the phase, the output up to whole turns, and its rate. It allocates nothing. */
export function evaluateRssr(cycle: RssrCycle, phase: number, into: Float64Array): void {
  const { pace, swing, closure, foldings } = cycle;
  let input = cycle.start + pace * phase;
  let speed = pace;
  // The signed square root of A² + B² - C², built up factor by factor.
  let root = cycle.sign;
  let rootRate = 0;
  if (swing) {
    const aside = swing.reach * Math.sin(input);
    const toGo = swing.reach * Math.cos(input);
    input = swing.middle + 2 * Math.asin(aside);
    speed = (2 * pace * toGo) / Math.sqrt(1 - aside * aside);
    rootRate = -root * pace * aside;
    root *= toGo;
  }
  for (let index = 0; index < foldings.length; index++) {
    const half = (input - foldings[index]) / 2;
    rootRate = rootRate * Math.sin(half) + (root * speed * Math.cos(half)) / 2;
    root *= Math.sin(half);
  }
  const cosine = Math.cos(input / 2);
  const sine = Math.sin(input / 2);
  for (let index = 0; index < 4; index++)
    evaluateForm(index < 3 ? closure[index] : cycle.rest, cosine, sine, forms, 2 * index);
  const rest = Math.sqrt(Math.max(0, forms[6]));
  rootRate = rest > 0 ? rootRate * rest + (root * speed * forms[7]) / (2 * rest) : 0;
  root *= rest;
  const a = forms[0];
  const b = forms[2];
  const c = forms[4];
  const sweep = speed * (a * forms[3] - b * forms[1] - root * forms[5]) + c * rootRate;
  const square = a * a + b * b;
  into[0] = input;
  into[1] = speed;
  into[2] = Math.atan2(b * c + a * root, a * c - b * root);
  into[3] = square > 0 ? sweep / square : 0;
}

const angles = new Float64Array(4);

export function rssrAngles(cycle: RssrCycle, phase: number): { input: Sloped; output: Sloped } {
  evaluateRssr(cycle, phase, angles);
  return { input: [angles[0], angles[1]], output: [angles[2], angles[3]] };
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
