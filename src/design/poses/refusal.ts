/* Targets that no linkage is looked for, or found, through. */
import { poseDistance } from '../../geometry/pose';
import type { Unsolved } from '../solution';
import { MAX_EXACT_POSES, objectRadiusOf, spanOf, targetsOf, type TargetsTask } from './task';

/** Relative to the span: targets are the same to rounding, or so near that no joint could tell them apart. */
const APART = { same: 1e-9, near: 1e-3 };

/** What is wrong with the task before any search. */
export function refusalOf(task: TargetsTask): Unsolved | undefined {
  const count = targetsOf(task).length;
  if (count < 2) {
    return {
      outcome: 'unsolved',
      cause: 'too-few-poses',
      message: `Add ${task.kind}: a motion takes at least two.`,
    };
  }
  if (task.kind === 'poses' && task.method === 'fit') return undefined;
  if (task.kind === 'poses' && count > MAX_EXACT_POSES) {
    const message = `At most ${MAX_EXACT_POSES} poses are met exactly, and there are ${count}. Fit a loop to them, or remove some.`;
    return { outcome: 'unsolved', cause: 'too-many-poses', message, badInput: true };
  }
  return repeatedTarget(task);
}

export const repeatedTarget = (task: TargetsTask): Unsolved | undefined =>
  repeated(task, APART.same, 'the same');

export function nothingFound(task: TargetsTask): Unsolved {
  if (task.kind === 'poses' && task.method === 'fit') {
    return {
      outcome: 'unsolved',
      cause: 'no-fit',
      message: 'No sound loop was found near these poses. Move a pose, or ask for an exact linkage.',
    };
  }
  const message = `No sound linkage was found through these ${task.kind}. Move or remove one.`;
  return (
    repeated(task, APART.near, 'almost the same') ?? { outcome: 'unsolved', cause: 'degenerate', message }
  );
}

function repeated(task: TargetsTask, apart: number, likeness: string): Unsolved | undefined {
  const targets = targetsOf(task);
  const [limit, radius] = [apart * spanOf(targets), objectRadiusOf(targets)];
  for (const [second, target] of targets.entries()) {
    const first = targets.findIndex((other) => poseDistance(other, target, radius) <= limit);
    if (first === second || first < 0) continue;
    const message = `${task.kind === 'poses' ? 'Poses' : 'Points'} ${first + 1} and ${second + 1} are ${likeness}. Move or remove one of them.`;
    return { outcome: 'unsolved', cause: 'repeated-pose', message };
  }
  return undefined;
}
