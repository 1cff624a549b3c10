/* A robot's task, opened: what the studio and the command line ask of this folder. */
import { isRefusal, type Refusal } from '../../robots/model/setting';
import { buildRobot, type OpenRobot } from './build';
import { configurationFault, studyFault } from './faults';
import type { RobotTask } from './task';

export type { OpenRobot } from './build';
export { withSetting } from './edit';
export { asRobotTask } from './platform';
export { showing, shownAssembly } from './shown';

/** The same object for as long as the robot, its options and its dimensions stay the same. */
export function openRobot(task: RobotTask): OpenRobot | Refusal {
  const open = buildRobot(task);
  return isRefusal(open) ? open : (configurationFault(open.robot, task) ?? studyFault(open, task) ?? open);
}
