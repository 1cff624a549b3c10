import { roundedTo } from '../../math/numbers/digits';
import type { PlanarPosesTask, PoseRow } from './task';

/** The second pose, from the first, in the design's units and degrees. */
const FIRST_STEP: PoseRow = [50, 20, 15];

/** A new pose bends the path by this part of the last step, so that it makes no special set with the others. */
const BEND = 0.4;

/** The poses, and one more that carries their motion on. */
export function withFurtherPose(poses: readonly PoseRow[]): PlanarPosesTask {
  const last = poses[poses.length - 1];
  const before = poses.at(-2);
  const [x, y, turn] = before ? last.map((part, slot) => 0.7 * (part - before[slot])) : FIRST_STEP;
  const round = (value: number): number => roundedTo(value, 12);
  const next: PoseRow = [round(last[0] + x + BEND * y), round(last[1] + y - BEND * x), round(last[2] + turn)];
  return { kind: 'four-bar-poses', poses: [...poses, next] };
}
