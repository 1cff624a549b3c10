import { isRefusal } from '../../../robots/model/setting';
import { instantsOn, poseAt } from '../../../robots/paths/path';
import { assemblyAt } from '../../../robots/paths/prove';
import { readPath } from '../../../robots/paths/reading/read';
import { buildRobot } from '../build';
import { allToFile } from '../degrees';
import type { RobotPathTask, RobotTask } from '../task';

/** The field of the task that each line of `pathText` holds. */
export const PATH_FIELDS = ['x', 'y', 'z', 'range'] as const;

const inOneLine = (formula: string | number): string => String(formula).replace(/\s+/g, ' ');

export function pathText({ x, y, z, range }: RobotPathTask): string {
  const [from, to] = range.map(inOneLine);
  return `x = ${inOneLine(x)}\ny = ${inOneLine(y)}\nz = ${inOneLine(z)}\nt from ${from} to ${to}`;
}

/** How many of the path's poses are tried for one within reach. */
const TRIES = 8;

/** The robot stands on the path if it can, and else at home, in the working mode that is asked for. */
export function withPathStudy(task: RobotPathTask): RobotTask {
  const { x: _x, y: _y, z: _z, range: _range, ...rest } = task;
  const text = pathText(task);
  const own: RobotTask = { ...rest, kind: 'robot', study: 'path', studies: { path: { path: text } } };
  const open = buildRobot(own);
  if (isRefusal(open)) return own;
  const { robot } = open;
  const { mode = 0, pose: home, workingMode: usual = '' } = robot.home;
  const posture = { mode, workingMode: task.workingMode ?? usual };
  const path = readPath(text, robot.modes[mode].pose, home);
  const poses = isRefusal(path) ? [] : instantsOn(path, TRIES).map((t) => poseAt(path, t));
  const pose = [...poses, home].find((each) => each && assemblyAt(robot, posture, each));
  return pose ? { ...own, assembly: { mode, pose: allToFile(pose, robot.modes[mode].pose) } } : own;
}
