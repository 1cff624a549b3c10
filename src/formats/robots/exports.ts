import type { Design } from '../../design/design';
import { InputError } from '../../design/input-error';
import { isRobotTask } from '../../design/robots/task';
import { fileStem } from '../file-name';
import type { OutputFile } from '../machine';

/** Each loads on first use, with the libraries that it needs. */
export const ROBOT_FORMATS = {
  csv: {
    label: 'Solutions',
    description: "All direct and inverse solutions, and the open study's tables, as CSV",
    load: () => import('./csv'),
  },
  glb: {
    label: 'Animated GLB',
    description: 'The moving robot, for Blender and other 3D viewers',
    load: () => import('./glb'),
  },
} as const;

export type RobotFormat = keyof typeof ROBOT_FORMATS;

/** Rejects with an `InputError` where the design is at fault. */
export async function exportRobot(format: RobotFormat, { name, units, task }: Design): Promise<OutputFile[]> {
  if (!isRobotTask(task)) throw new InputError('This design is no robot.');
  const { write } = await ROBOT_FORMATS[format].load();
  return write({ name, units, task }, fileStem(name ?? (task.kind === 'robot' ? task.robot : task.kind)));
}
