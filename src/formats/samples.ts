/* Inputs that the tests of formats and of the command share. */
import { type Design, designFor } from '../design/design';
import { solve } from '../design/solve';
import { fromRollPitchYaw } from '../geometry/orientation';
import type { Pose } from '../geometry/pose';
import { scale } from '../geometry/vector';
import { toRadians } from '../math/angle';
import { finish } from '../math/stepwise';
import { type Machine, machineOf } from './machine';

/** x, y, z, roll, pitch and yaw. All four have a 6R loop, and the first three a Bennett linkage. */
const ROWS = [
  [-80, 0, 60, 0, 0, 0],
  [0, 70, 110, 40, 20, 60],
  [0, -60, 30, -40, 10, -80],
  [80, 0, 70, 10, 60, 150],
];

/** A design with bodies, whose lengths are all multiplied by `factor`. */
export function sampleDesign(poseCount: 3 | 4, factor: number = 1): Design {
  const poses = ROWS.slice(0, poseCount).map(([x, y, z, roll, pitch, yaw]): Pose => ({
    position: scale([x, y, z], factor),
    quaternion: fromRollPitchYaw([toRadians(roll), toRadians(pitch), toRadians(yaw)]),
  }));
  return { ...designFor({ kind: 'poses', poses }), bodies: { barRadius: 2 * factor } };
}

export function sampleMachine(design: Design): Machine {
  const solution = finish(solve(design));
  if (solution.outcome === 'unsolved') throw new Error(solution.message);
  return machineOf(design, solution);
}
