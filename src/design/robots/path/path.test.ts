import { expect, test } from 'vitest';
import { analyseRobot } from '../analyse';
import type { RobotPathTask } from '../task';
import { analysePath } from './analyse';

const TASK: RobotPathTask = {
  kind: 'robot-path',
  robot: 'orthoglide',
  dimensions: { L: 2 },
  workingMode: '-++',
  x: '8/7*sin(t)^3',
  y: '13/14*cos(t)-5/14*cos(2*t)-1/10*cos(3*t)-1/14*cos(4*t)',
  z: 1,
  range: [-3.14159265359, 'pi'],
};

test('the command line and the studio give a path the same instants, with the joint limits apart', () => {
  const { verdict, singularAt, limits } = analysePath(TASK);
  expect([verdict, limits]).toEqual(['singular', 'broken']);
  expect(singularAt).toEqual([expect.closeTo(-1.511913, 6), expect.closeTo(-0.977817, 6)]);
  const { facts, tables } = analyseRobot(TASK).study ?? {};
  expect(facts).toContainEqual({ label: 'Singular at t', value: singularAt });
  expect(tables?.at(-1)?.rows.filter((row) => row[2] === 'Respected')).toEqual([
    ['+++', 'Singular at 2 instants', 'Respected'],
  ]);
});

test.each<[Partial<RobotPathTask>, string]>([
  [{ y: 'cos(u)' }, 'task.y: “u” is not known'],
  [{ z: '' }, 'task.z: A formula is missing'],
  [{ range: [1, 0] }, 'task.range: The range must end after it begins'],
  [{ workingMode: '++' }, 'task.workingMode'],
  [{ robot: '3-rrr', dimensions: {} }, 'task.robot: this robot’s pose is x, y, phi'],
])('refuses %j', (change, message) => {
  expect(() => analysePath({ ...TASK, ...change })).toThrow(message);
});
