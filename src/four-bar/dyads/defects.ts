/*
 * Whether a four-bar that can be assembled at each pose also moves from one to the next. The terms are those of
 * Chase and Mirth, "Circuits and branches of single-degree-of-freedom planar linkages" (1993).
 */
import { signedAngle, TURN, withinTurn } from '../../math/angle';
import type { Mode } from '../four-bar';
import { normalAt } from './dyad';
import type { Pair, PlacedFourBar } from './pair';
import { across, heading, intoBody, intoWorld, minus, norm, type PlanarPose } from './plane';

/**
 * circuit: it must be taken apart between two poses. branch: its input meets a dead point between them.
 * order: it passes them out of turn. Only the gravest is named, since each makes the next meaningless.
 */
export type Defect = 'order' | 'branch' | 'circuit';

export interface Passage {
  readonly defect?: Defect;
  /** For a circuit or a branch defect: the poses that are cut off from the first, counted from 0. */
  readonly astray: readonly number[];
  /** Whether the input turns fully. */
  readonly crank: boolean;
  /** Whether it has a position with all hinges in line, where it could change its circuit. */
  readonly folds: boolean;
  /** Whether it is a parallelogram that carries the body without turning it. */
  readonly level?: boolean;
  /** The input's angle or travel at each pose, in the four-bar's frame. */
  readonly inputs: readonly number[];
  readonly modes: readonly Mode[];
  /** Whether the input rises or falls from pose to pose. */
  readonly sense: 1 | -1;
  /** The worst transmission angle, up to a right angle: over a crank's whole turn, otherwise between the poses. */
  readonly transmission: number;
}

/** The input reaches the angles whose cosine, counted from `axis`, lies between `low` and `high`. */
interface Reach {
  readonly axis: number;
  readonly low: number;
  readonly high: number;
}

/** A bound on that cosine within this of ±1 is a folding. */
const FOLDED = 1e-9;

function reachOf({ fourBar }: PlacedFourBar): Reach | undefined {
  if (fourBar.form === 'double-slider') return undefined;
  if (fourBar.form === 'slider-crank') {
    const { crank, coupler, offset } = fourBar;
    return { axis: Math.PI / 2, low: (offset - coupler) / crank, high: (offset + coupler) / crank };
  }
  const [input, coupler, output, ground] = fourBar.lengths;
  const cosineAt = (diagonal: number): number =>
    (input ** 2 + ground ** 2 - diagonal ** 2) / (2 * input * ground);
  return { axis: 0, low: cosineAt(coupler + output), high: cosineAt(coupler - output) };
}

export function turnsFully(placed: PlacedFourBar): boolean {
  const reach = reachOf(placed);
  return reach !== undefined && reach.high > 1 - FOLDED && reach.low < FOLDED - 1;
}

/** The cosine of the transmission angle is linear in that of the input, and ±1 at the ends of its reach. */
function transmissionAt({ low, high }: Reach, cosine: number): number {
  return Math.acos(Math.min(1, Math.abs((2 * cosine - low - high) / (high - low))));
}

/** `poses` must be ones that the four-bar takes. */
export function passageOf(
  [input, output]: Pair,
  placed: PlacedFourBar,
  poses: readonly PlanarPose[],
): Passage {
  const hinges = poses.map((pose) => intoWorld(pose, input.moving));
  // The signed sine of the transmission angle. It changes sign at a dead point, and nowhere else.
  const leverages = poses.map((pose, index) => {
    const coupler = minus(intoWorld(pose, output.moving), hinges[index]);
    return across(coupler, normalAt(output, pose)) / norm(coupler);
  });
  const own = hinges.map((hinge) => intoBody(placed.frame, hinge));
  const reach = reachOf(placed);
  const inputs = own.map((hinge) => (reach ? heading(hinge) : hinge[0]));
  const modes = leverages.map((leverage): Mode => (leverage < 0 ? -1 : 1));
  const otherMode = unlikeFirst(modes);
  const atPoses = Math.asin(Math.min(1, ...leverages.map(Math.abs)));
  if (!reach)
    return { ...swing(inputs, otherMode), inputs, modes, crank: false, folds: false, transmission: atPoses };

  const angles = inputs.map((angle) => angle - reach.axis);
  const [passesZero, passesHalf] = [reach.high > 1 - FOLDED, reach.low < FOLDED - 1];
  const folds = Math.abs(reach.high - 1) < FOLDED || Math.abs(reach.low + 1) < FOLDED;
  if (passesZero && passesHalf) {
    const transmission = folds ? 0 : Math.min(transmissionAt(reach, 1), transmissionAt(reach, -1));
    // A parallelogram changes its mode at each folding, and goes smoothly on.
    const level = folds && poses.every(({ angle }) => Math.abs(signedAngle(angle - poses[0].angle)) < FOLDED);
    return {
      ...fullTurn(angles, level ? [] : otherMode, folds),
      inputs,
      modes,
      crank: true,
      folds,
      level,
      transmission,
    };
  }
  const swung = angles.map((angle) => signedAngle(passesHalf ? angle - Math.PI : angle));
  const otherSide = unlikeFirst(swung);
  const verdict: Verdict =
    !passesZero && !passesHalf && otherSide.length > 0
      ? { defect: 'circuit', astray: otherSide, sense: 1 }
      : swing(swung, otherMode);
  const midway =
    otherSide.length > 0 && !verdict.defect ? transmissionAt(reach, passesHalf ? -1 : 1) : atPoses;
  return { ...verdict, inputs, modes, crank: false, folds, transmission: Math.min(atPoses, midway) };
}

type Verdict = Pick<Passage, 'defect' | 'astray' | 'sense'>;

const unlikeFirst = (values: readonly number[]): number[] =>
  [...values.keys()].filter((index) => values[index] * values[0] < 0);

/** A crank has no dead point, so its two modes are two circuits, unless a folding joins them. */
function fullTurn(angles: readonly number[], otherMode: readonly number[], folds: boolean): Verdict {
  if (otherMode.length > 0) return { defect: folds ? 'branch' : 'circuit', astray: otherMode, sense: 1 };
  const turned = angles.reduce(
    (sum, angle, k) => sum + withinTurn(angles[(k + 1) % angles.length] - angle),
    0,
  );
  const turns = Math.round(turned / TURN);
  if (turns === 1) return { astray: [], sense: 1 };
  return turns === angles.length - 1 ? { astray: [], sense: -1 } : { defect: 'order', astray: [], sense: 1 };
}

function swing(inputs: readonly number[], otherMode: readonly number[]): Verdict {
  const sense = inputs[inputs.length - 1] > inputs[0] ? 1 : -1;
  if (otherMode.length > 0) return { defect: 'branch', astray: otherMode, sense };
  const inOrder = inputs.every((value, k) => k === 0 || sense * (value - inputs[k - 1]) > 0);
  return inOrder ? { astray: [], sense } : { defect: 'order', astray: [], sense };
}
