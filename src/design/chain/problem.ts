import { type Ball, ballAround, intoBall, outOfBall } from '../../geometry/ball';
import type { Pose } from '../../geometry/pose';
import { diameter, ORIGIN, unit, type Vec3 } from '../../geometry/vector';
import { GENERAL, specialForm } from '../../linkage/chain/forms';
import type { Goal } from '../../linkage/chain/goal';
import type { ChainForm } from '../../linkage/chain/moves';
import { snapToLayout } from '../../linkage/chain/random-chain';
import type { TimedChain } from '../../linkage/chain/timed-chain';
import { targetsOf, type TargetsTask } from '../poses/task';
import type { Through } from './choice';

/** Poses or points made ready for open chains: `goal` and the forms are scaled so that they fill the unit ball. */
export interface ChainProblem {
  readonly task: TargetsTask;
  readonly ball: Ball;
  readonly goal: Goal;
  readonly special?: ChainForm;
}

/** An exact chain meets every pose whatever this is. It only sets how turns and shifts are traded on the way. */
const EVEN_LEVERAGE: Vec3 = [0.6, 0.6, 0.6];

/** Poses that share one position have no size, so their machine is given this radius, in the design's units. */
const SIZELESS_RADIUS = 50;

export function chainProblem(task: TargetsTask): ChainProblem {
  const targets = targetsOf(task);
  const positions = targets.map(({ position }) => position);
  const ball =
    diameter(positions) > 0 ? ballAround(positions) : { centre: positions[0], radius: SIZELESS_RADIUS };
  const goal = {
    targets: targets.map((target) => poseInBall(ball, target)),
    leverage: task.kind === 'points' ? ORIGIN : EVEN_LEVERAGE,
  };
  return { task, ball, goal, special: specialForm(goal) };
}

export const poseInBall = (ball: Ball, pose: Pose): Pose => ({
  ...pose,
  position: intoBall(ball, pose.position),
});
const poseOutOfBall = (ball: Ball, pose: Pose): Pose => ({
  ...pose,
  position: outOfBall(ball, pose.position),
});

export interface FormedChain {
  readonly chain: TimedChain;
  readonly form: ChainForm;
}

export function toThrough(ball: Ball, { chain, form }: FormedChain): Through {
  return {
    rotations: chain.rotations.map(({ axis, root }) => ({
      axis: { ...axis, point: outOfBall(ball, axis.point) },
      root,
    })),
    tool: poseOutOfBall(ball, chain.tool),
    phases: chain.phases,
    layout: form.layout.kind,
    level: form.level,
  };
}

/** A chain whose targets have left their special set is set free of its form. Undefined for other targets' chain. */
export function fromThrough(
  { ball, goal, special }: ChainProblem,
  through: Through,
): FormedChain | undefined {
  if (through.phases.length !== goal.targets.length) return undefined;
  const stillLevel = through.level && special?.level === true;
  const form =
    special?.layout.kind === through.layout
      ? { ...special, level: stillLevel }
      : { ...GENERAL, level: stillLevel };
  const rotations = through.rotations.map(({ axis, root }) => ({
    axis: snapToLayout(form.layout, { point: intoBall(ball, axis.point), direction: unit(axis.direction) }),
    root,
  }));
  return { chain: { rotations, tool: poseInBall(ball, through.tool), phases: through.phases }, form };
}
