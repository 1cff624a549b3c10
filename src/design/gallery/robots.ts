import { designFor } from '../design';
import type { RobotTask } from '../robots/task';
import type { Example } from './example';

function robot(id: string, name: string, description: string, task: Omit<RobotTask, 'kind'>): Example {
  return { id, description, design: { ...designFor({ kind: 'robot', ...task }), name } };
}

export const ROBOT_EXAMPLES: readonly Example[] = [
  robot('orthoglide', 'Orthoglide', 'Three sliders move a tool that never turns. Drag it.', {
    robot: 'orthoglide',
    dimensions: { L: 310 },
  }),
];
