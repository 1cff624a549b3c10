/* Edits of a poses task. `list` says whether the poses or the guides are meant. */
import type { Design, Task } from '../../design/design';
import { poseOfRow, type PoseRow } from '../../design/four-bar-poses/task';
import { proposePose } from '../../design/poses/new-pose';
import {
  hasTargets,
  MAX_GUIDES,
  MAX_POINTS,
  MAX_POSES,
  type PosesTask,
  targetsOf,
} from '../../design/poses/task';
import type { Pose } from '../../geometry/pose';
import { alignSign } from '../../geometry/quaternion';
import { placer, toolPose } from '../../linkage/place';
import { signedAngle, toDegrees } from '../../math/angle';
import { withoutChoice } from './choices';
import { fittedIfMany } from './targets';
import { edit, useDesign } from '../design';
import { usePlayback } from '../playback';
import { selectSolved, useResult } from '../result';
import { select, useView } from '../view';

export type PoseList = 'pose' | 'guide';

/** A points task has its points in the place of poses, none of them turned. */
export function posesOf({ task }: Design, list: PoseList): readonly Pose[] {
  if (list === 'guide') return (task.kind === 'poses' && task.guides) || NO_POSES;
  if (!hasTargets(task) && task.kind !== 'four-bar-poses') return NO_POSES;
  const targets = knownTargets.get(task) ?? (hasTargets(task) ? targetsOf(task) : task.poses.map(poseOfRow));
  knownTargets.set(task, targets);
  return targets;
}

const NO_POSES: readonly Pose[] = [];

/** Selectors must give the same list for the same task. */
const knownTargets = new WeakMap<Task, readonly Pose[]>();

function withPoses(design: Design, list: PoseList, poses: readonly Pose[]): Design {
  const { task } = design;
  const changed = (part: Task): Design => ({ ...design, task: part, kept: undefined });
  if (task.kind === 'points') return changed({ ...task, points: poses.map(({ position }) => position) });
  if (task.kind === 'four-bar-poses')
    return changed({ ...task, poses: rowsAfter(task.poses, posesOf(design, list), poses) });
  if (task.kind !== 'poses') return design;
  if (list === 'guide') return changed({ ...task, guides: poses });
  const moved = { ...task, poses, held: heldAfter(task, poses) };
  return changed(poses.length > task.poses.length ? fittedIfMany(moved) : moved);
}

/** What was typed stays as typed: a pose that is not moved, and the angle of one that is not turned. */
function rowsAfter(rows: readonly PoseRow[], before: readonly Pose[], poses: readonly Pose[]): PoseRow[] {
  return poses.map((pose, index) => {
    if (before.includes(pose)) return rows[before.indexOf(pose)];
    const [[x, y], [, , sine, cosine]] = [pose.position, pose.quaternion];
    const unturned = pose.quaternion.every((part, k) => part === before[index].quaternion[k]);
    return [x, y, unturned ? rows[index][2] : toDegrees(signedAngle(2 * Math.atan2(sine, cosine)))];
  });
}

/** The held pose stays held when it is moved or the list is reordered, and none is when it is taken out. */
function heldAfter({ poses: before, held }: PosesTask, poses: readonly Pose[]): number | undefined {
  if (held === undefined) return undefined;
  const index = poses.indexOf(before[held]);
  return index >= 0 ? index : poses.length === before.length ? held : undefined;
}

/** A picked candidate can be followed while a pose moves. Any other change calls for a new ranking. */
function rearrange(list: PoseList, change: (poses: readonly Pose[]) => readonly Pose[]): void {
  edit((design) => withoutChoice(withPoses(design, list, change(posesOf(design, list)))));
}

function touch(list: PoseList, index: number): void {
  if (list === 'pose' && useView.getState().lastTouched !== index) useView.setState({ lastTouched: index });
}

export function setPose(list: PoseList, index: number, { position, quaternion }: Pose): void {
  // The family parameter is continuous only while the quaternions keep their signs.
  const moved = (poses: readonly Pose[]): Pose[] =>
    poses.with(index, { position, quaternion: alignSign(quaternion, poses[index].quaternion) });
  touch(list, index);
  if (list === 'guide') rearrange(list, moved);
  else edit((design) => withPoses(design, list, moved(posesOf(design, 'pose'))));
}

export function canAdd(design: Design, list: PoseList): boolean {
  const most =
    design.task.kind === 'points' ? { pose: MAX_POINTS, guide: 0 } : { pose: MAX_POSES, guide: MAX_GUIDES };
  return posesOf(design, list).length < most[list];
}

export function canRemove(design: Design, list: PoseList): boolean {
  return posesOf(design, list).length > (list === 'pose' ? 1 : 0);
}

/** A new guide starts where the tool is now, from where the user drags the motion to a better place. */
export function addPose(list: PoseList): void {
  const { design } = useDesign.getState();
  if (!canAdd(design, list)) return;
  const index = posesOf(design, list).length;
  const linkage = list === 'guide' ? selectSolved(useResult.getState())?.chosen.linkage : undefined;
  const pose = linkage
    ? toolPose(linkage, placer(linkage)(usePlayback.getState().angle))
    : proposePose(posesOf(design, 'pose'));
  touch(list, index);
  rearrange(list, (poses) => [...poses, pose]);
  select({ kind: list, index });
}

export function removePose(list: PoseList, index: number): void {
  if (!canRemove(useDesign.getState().design, list)) return;
  select(undefined);
  rearrange(list, (poses) => poses.toSpliced(index, 1));
}

export function reorderPose(from: number, to: number): void {
  if (from === to || to < 0 || to >= posesOf(useDesign.getState().design, 'pose').length) return;
  touch('pose', to);
  rearrange('pose', (poses) => poses.toSpliced(from, 1).toSpliced(to, 0, poses[from]));
  select({ kind: 'pose', index: to });
}

/** Makes a pose a guide, or a guide a pose. */
export function changeList(list: PoseList, index: number): void {
  const other = list === 'pose' ? 'guide' : 'pose';
  const { design } = useDesign.getState();
  if (!canRemove(design, list) || !canAdd(design, other)) return;
  const [source, target] = [posesOf(design, list), posesOf(design, other)];
  touch(other, target.length);
  edit(() =>
    withoutChoice(
      withPoses(withPoses(design, list, source.toSpliced(index, 1)), other, [...target, source[index]]),
    ),
  );
  select({ kind: other, index: target.length });
}

export function acceptSuggestion(): void {
  const { suggestion } = useResult.getState();
  if (typeof suggestion !== 'object') return;
  touch('pose', suggestion.index);
  rearrange('pose', (poses) => poses.with(suggestion.index, suggestion.pose));
}
