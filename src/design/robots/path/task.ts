import type { RobotPathTask, RobotTask } from '../task';

/** The field of the task that each line of `pathText` holds. */
export const PATH_FIELDS = ['x', 'y', 'z', 'range'] as const;

const inOneLine = (formula: string | number): string => String(formula).replace(/\s+/g, ' ');

export function pathText({ x, y, z, range }: RobotPathTask): string {
  const [from, to] = range.map(inOneLine);
  return `x = ${inOneLine(x)}\ny = ${inOneLine(y)}\nz = ${inOneLine(z)}\nt from ${from} to ${to}`;
}

export function withPathStudy(task: RobotPathTask): RobotTask {
  const { x: _x, y: _y, z: _z, range: _range, ...robot } = task;
  return { ...robot, kind: 'robot', study: 'path', studies: { path: { path: pathText(task) } } };
}
