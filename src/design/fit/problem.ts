/* A poses task as a goal for chains, and the way from a chain's record to that goal and back. */
import { ballAround, intoBall } from '../../geometry/ball';
import { composePoses, invertPose, moveLine, type Pose } from '../../geometry/pose';
import { distance, scale, unit } from '../../geometry/vector';
import { GENERAL } from '../../linkage/chain/forms';
import { applyMoves } from '../../linkage/chain/moves';
import type { TimedChain } from '../../linkage/chain/timed-chain';
import { leverageOf, squaredMiss } from '../../linkage/fitting/metric';
import { rehome, startingAt } from '../../linkage/fitting/rehome';
import { slackFor } from '../../linkage/fitting/soundness';
import type { FitGoal } from '../../linkage/fitting/stages';
import { TURN } from '../../math/angle';
import type { Through } from '../chain/choice';
import { type ChainProblem, poseInBall, toThrough } from '../chain/problem';
import type { PosesTask } from '../poses/task';
import { inertiaEllipsoid } from './object-shape';

/** The goal's targets are poses of the object's principal frame. They start at the held one, and repeat none. */
export interface FitProblem extends ChainProblem {
  readonly task: PosesTask;
  readonly goal: FitGoal;
  /** The principal frame within a pose's, at the scale of the goal. */
  readonly frame: Pose;
  /** For each pose, its target. Neighbours that are the same share one, and so do the last and the first. */
  readonly targetOf: readonly number[];
}

/** Poses this close, for a goal of unit size, are one pose written twice. */
const SAME_POSE = 1e-11;

/** Stops must rise, so a pose that repeats another gets a phase this far from it. */
const HAIR = 1e-13;

export function fitProblem(task: PosesTask): FitProblem {
  const { frame, radii } = inertiaEllipsoid(task);
  const carried = task.poses.map((pose) => composePoses(pose, frame));
  const { centre } = ballAround(carried.map(({ position }) => position));
  const objectRadius = Math.max(...radii) / (task.orientationWeight ?? 1);
  const radius = Math.max(objectRadius, ...carried.map(({ position }) => distance(position, centre))) || 1;
  const ball = { centre, radius };
  const leverage = leverageOf(scale(radii, 1 / radius));
  const poses = carried.map((pose) => poseInBall(ball, pose));

  const same = (a: Pose, b: Pose): boolean => squaredMiss(a, b, [1, 1, 1]) < SAME_POSE ** 2;
  const distinct: Pose[] = [];
  const runs = poses.map((pose, index) => {
    if (index === 0 || !same(distinct[distinct.length - 1], pose)) distinct.push(pose);
    return distinct.length - 1;
  });
  if (distinct.length > 1 && same(distinct[distinct.length - 1], distinct[0])) distinct.pop();
  const count = distinct.length;
  const first = runs[task.held ?? 0] % count;
  const targetOf = runs.map((run) => (run - first + count) % count);
  const weights = distinct.map(
    (_, target) => (targetOf.filter((each) => each === target).length * count) / poses.length,
  );
  return {
    task,
    ball,
    goal: {
      targets: startingAt(distinct, first),
      leverage,
      weights,
      pinned: task.held !== undefined,
      slack: slackFor(distinct),
    },
    frame: { ...frame, position: scale(frame.position, 1 / radius) },
    targetOf,
  };
}

/** The chain in the world: at home at the first pose, with the pose's frame for its tool and a phase for each pose. */
export function recordOf({ ball, frame, targetOf }: FitProblem, fitted: TimedChain): Through {
  const { rotations, tool, phases: own } = rehome(fitted, targetOf[0]);
  const phases = targetOf.map((target) => own[(target - targetOf[0] + own.length) % own.length]);
  const closing = phases.findIndex((phase, index) => index > 0 && phase === 0 && phases[index - 1] > 0);
  phases.forEach((phase, index) => {
    if (index === closing) phases[index] = TURN - HAIR * (phases.length - index);
    else phases[index] = index === 0 ? 0 : Math.max(phase, phases[index - 1] + HAIR);
  });
  const chain = { rotations, tool: composePoses(tool, invertPose(frame)), phases };
  return toThrough(ball, { chain, form: GENERAL });
}

/** The reverse of `recordOf`. Undefined for a record with another number of poses. */
export function chainOf(
  { ball, frame, goal, targetOf }: FitProblem,
  through: Through,
): TimedChain | undefined {
  if (through.phases.length !== targetOf.length) return undefined;
  const rotations = through.rotations.map(({ axis, root }) => ({
    axis: { point: intoBall(ball, axis.point), direction: unit(axis.direction) },
    root,
  }));
  const phases = startingAt([...goal.targets.keys()], targetOf[0]).map(
    (target) => through.phases[targetOf.indexOf(target)],
  );
  const tool = composePoses(poseInBall(ball, through.tool), frame);
  return rehome({ rotations, tool, phases }, (phases.length - targetOf[0]) % phases.length);
}

/** Moves the whole chain so that it meets a held pose, wherever that has gone. */
export function ontoHeld({ goal }: FitProblem, chain: TimedChain): TimedChain {
  if (!goal.pinned) return chain;
  const [held] = goal.targets;
  const shift = composePoses(held, invertPose(chain.tool));
  const rotations = chain.rotations.map(({ axis, root }) => ({ axis: moveLine(shift, axis), root }));
  return { ...applyMoves({ rotations, tool: held }, GENERAL, [], []), phases: chain.phases };
}
