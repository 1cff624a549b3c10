import type { Task } from '../../../design/design';
import { inertiaEllipsoid } from '../../../design/fit/object-shape';
import { IDENTITY_POSE, movePoint } from '../../../geometry/pose';
import { scale, UNIT_AXES, type Vec3 } from '../../../geometry/vector';

/** A task without poses has no object, and is taken to carry a ball of this share of the linkage's size. */
const BALL_SHARE = 1 / 8;

/** The six points of the tool's frame that weigh a turn against a shift: the metric of a fit to the same task. */
export function carriedVertices(task: Task, across: number): Vec3[] {
  const { frame, radii } =
    task.kind === 'poses'
      ? inertiaEllipsoid(task)
      : { frame: IDENTITY_POSE, radii: scale([1, 1, 1], BALL_SHARE * across || 1) };
  return UNIT_AXES.flatMap((axis, slot) =>
    [1, -1].map((sign) => movePoint(frame, scale(axis, sign * radii[slot]))),
  );
}
