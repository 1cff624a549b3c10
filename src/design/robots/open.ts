/* PLACEHOLDER: no checks, no degrees, no choice of assembly yet. The signatures stay. */
import { CATALOGUE } from '../../robots/catalogue/catalogue';
import type { Assembly } from '../../robots/kinematics/assembly';
import { assemblyOf, inverseKinematics } from '../../robots/kinematics/solve';
import type { Configuration, Robot, RobotType } from '../../robots/model/robot';
import { type Dimensions, isRefusal, type Options, type Refusal, refuse } from '../../robots/model/setting';
import type { RobotTask } from './task';

export interface OpenRobot {
  readonly type: RobotType;
  readonly options: Options;
  readonly dimensions: Dimensions;
  readonly robot: Robot;
}

/** The same object for as long as the robot, its options and its dimensions stay the same. */
export function openRobot(task: RobotTask): OpenRobot | Refusal {
  const type = CATALOGUE.find(({ id }) => id === task.robot);
  if (!type) return refuse('No such robot.');
  const options = {
    ...Object.fromEntries((type.options ?? []).map((o) => [o.name, o.initial])),
    ...task.options,
  };
  const dimensions = {
    ...Object.fromEntries(type.dimensions(options).map((d) => [d.name, d.initial])),
    ...task.dimensions,
  };
  const robot = type.build(dimensions, options);
  return isRefusal(robot) ? robot : { type, options, dimensions, robot };
}

/** The assembly that the task shows, or undefined if the robot cannot be assembled so. Quick if the task holds it. */
export function shownAssembly(robot: Robot, { assembly, inputs }: RobotTask): Assembly | undefined {
  if (assembly && inputs) return assemblyOf(robot, { mode: 0, passive: [], ...assembly, inputs });
  return inverseKinematics(robot, robot.home.mode ?? 0, robot.home.pose).solutions[0];
}

/** The task with this configuration on screen. */
export function showing(
  task: RobotTask,
  _robot: Robot,
  { inputs, mode, pose, passive }: Configuration,
): RobotTask {
  return { ...task, inputs, assembly: { mode, pose, passive } };
}
