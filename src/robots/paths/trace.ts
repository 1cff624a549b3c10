/* The robot's configurations at some instants of a path, in doubles: for plots and for playing, never for a verdict. */
import type { Vector } from '../../math/dense/matrix';
import type { Stepwise } from '../../math/stepwise';
import { evaluate, record } from '../../math/terms/tape';
import { polish } from '../kinematics/polish';
import { configurationAt, offsetBetween, systemOf } from '../kinematics/system';
import type { Configuration, Robot } from '../model/robot';
import { namesOf, valuesOf } from '../model/variables';
import { signsOf } from '../spaces/branch';
import { type Path, poseAt, poseNear } from './path';
import { assemblyAt, type Posture } from './prove';

/** All the variables' values at a pose, going on from those at a pose nearby. Undefined out of reach. */
export type Follower = (pose: Vector, before?: Vector) => Vector | undefined;

/** A variable that moves further in one step, in its unit, has leapt to another branch. */
const LEAP = 0.7;
const INSTANTS_PER_PAUSE = 16;

export function followerOf(robot: Robot, posture: Posture): Follower {
  const system = systemOf(robot, posture.mode);
  const { mode, variables, unknowns } = system;
  const inverse = mode.inverse?.(signsOf(posture.workingMode));
  if (inverse) {
    const tape = record([...inverse.passive, ...inverse.inputs], namesOf(mode.pose));
    return (pose, before) => {
      const rest = evaluate(tape, pose);
      return rest && (before ? poseNear(variables, [...pose, ...rest], before) : [...pose, ...rest]);
    };
  }
  return (pose, before) => {
    if (!before) {
      const start = assemblyAt(robot, posture, pose);
      return start && valuesOf(start);
    }
    const values = polish(system, [...pose, ...before.slice(pose.length)], unknowns.inverse)?.values;
    return values && offsetBetween(system, before, values).every((way) => Math.abs(way) < LEAP)
      ? values
      : undefined;
  };
}

export interface Trace {
  readonly instants: readonly number[];
  /** Undefined out of reach. Angles run on past a half turn rather than jump. */
  readonly configurations: readonly (Configuration | undefined)[];
}

export function* traceOf(
  robot: Robot,
  posture: Posture,
  path: Path,
  instants: readonly number[],
): Stepwise<Trace> {
  const system = systemOf(robot, posture.mode);
  const follow = followerOf(robot, posture);
  const configurations: (Configuration | undefined)[] = [];
  let before: Vector | undefined;
  let isLost = false;
  for (const [index, t] of instants.entries()) {
    if (index % INSTANTS_PER_PAUSE === 0) yield;
    const pose = poseAt(path, t);
    const values: Vector | undefined = pose && !isLost ? follow(pose, before) : undefined;
    // A branch without a closed form cannot be taken up again.
    isLost = !values && !system.mode.inverse;
    before = values ?? before;
    configurations.push(values && configurationAt(system, values));
  }
  return { instants, configurations };
}
