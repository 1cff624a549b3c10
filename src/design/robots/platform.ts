import { platformOfLegs } from '../../robots/catalogue/planar/locked-legs';
import { isRefusal } from '../../robots/model/setting';
import { buildRobot, typeAndOptions } from './build';
import { allToFile, toFile } from './degrees';
import { withPathStudy } from './path/task';
import type { AnyRobotTask, RobotTask } from './task';

/** A path opens its study, and three locked legs become the planar platform whose actuators stand at those values. */
export function asRobotTask(task: AnyRobotTask): RobotTask {
  if (task.kind === 'robot') return task;
  if (task.kind === 'robot-path') return withPathStudy(task);
  const { options, dimensions, inputs } = platformOfLegs(task.legs);
  const named: RobotTask = { kind: 'robot', robot: 'planar-platform', options };
  const chosen = typeAndOptions(named);
  if (isRefusal(chosen)) return named;
  const given = chosen.type
    .dimensions(chosen.options)
    .filter(({ name }) => Object.hasOwn(dimensions, name))
    .map((setting) => [setting.name, toFile(dimensions[setting.name], setting)] as const);
  const sized = { ...named, dimensions: Object.fromEntries(given) };
  const open = buildRobot(sized);
  return isRefusal(open) ? sized : { ...sized, inputs: allToFile(inputs, open.robot.inputs) };
}
