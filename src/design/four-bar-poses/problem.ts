/* Poses in a plane, ready for synthesis, or the reason why they call for no four-bar. */
import { chartOf } from '../../four-bar/dyads/chart';
import type { PlanarPose } from '../../four-bar/dyads/plane';
import type { PoseSet } from '../../four-bar/dyads/supply';
import { IDENTITY_POSE, type Pose } from '../../geometry/pose';
import { toRadians } from '../../math/angle';
import { repeatedTarget } from '../poses/refusal';
import { spanOf } from '../poses/task';
import type { Unsolved } from '../solution';
import { type PlanarPosesTask, poseOfRow } from './task';

export interface PlanarProblem extends PoseSet {
  /** The poses in the world. */
  readonly targets: readonly Pose[];
  /** Carries the plane of `poses`, as z = 0, into the world. */
  readonly plane: Pose;
}

export function planarProblem(task: PlanarPosesTask): PlanarProblem | Unsolved {
  const poses = task.poses.map(([x, y, degrees]): PlanarPose => ({
    position: [x, y],
    angle: toRadians(degrees % 360),
  }));
  return problemOf(poses, task.poses.map(poseOfRow), IDENTITY_POSE);
}

export function problemOf(
  poses: readonly PlanarPose[],
  targets: readonly Pose[],
  plane: Pose,
): PlanarProblem | Unsolved {
  if (poses.length < 3)
    return {
      outcome: 'unsolved',
      cause: 'too-few-poses',
      message: 'Add poses: a four-bar takes at least three.',
    };
  const repeated = repeatedTarget({ kind: 'poses', poses: targets });
  if (repeated) return repeated;
  const chart = chartOf(poses);
  if (chart !== 'one-pivot') return { poses, targets, plane, chart, span: spanOf(targets) };
  const message =
    'These poses all turn about one pivot, so a single hinge carries the body through them, and any dyad with a hinge there. Move a pose to get a four-bar.';
  return { outcome: 'unsolved', cause: 'pure-turn', message };
}

/** For poses that have no four-bar. */
export function noFourBar({ chart, poses }: PlanarProblem): Unsolved {
  if (chart === 'translation') {
    const message =
      'The body never turns, and a four-bar can shift it only round a circle, as a parallelogram. Put the poses on a circle, or turn one.';
    return { outcome: 'unsolved', cause: 'pure-shift', message };
  }
  return poses.length > 5
    ? {
        outcome: 'unsolved',
        cause: 'no-fit',
        message: 'No four-bar was found near these poses. Move or remove one.',
      }
    : {
        outcome: 'unsolved',
        cause: 'no-dyads',
        message:
          'No four-bar passes these poses: they have fewer than two dyads with a hinge on the body. Move or remove one.',
      };
}
