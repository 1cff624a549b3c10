import type { Design } from '../../design/design';
import { InputError } from '../../design/input-error';
import { isRobotTask } from '../../design/robots/task';
import type { Report } from '../../robots/model/study';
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
  mesh: {
    label: 'Study meshes',
    description: "The open study's surfaces as STL, and with its curves as GLB",
    load: () => import('./meshes'),
  },
  report: {
    label: 'Study report',
    description: "The open study's findings, tables and plots, as CSV",
    load: () => import('./tables'),
  },
} as const;

export type RobotFormat = keyof typeof ROBOT_FORMATS;

interface Studying {
  /** The open study's. Without it the study is run, if the format has a use for it. */
  readonly report?: Report;
  readonly onProgress?: (share: number) => void;
}

/** Rejects with an `InputError` where the design is at fault, and with `NoAssembly`. */
export async function exportRobot(
  format: RobotFormat,
  { name, units, task }: Design,
  { report, onProgress }: Studying = {},
): Promise<OutputFile[]> {
  if (!isRobotTask(task)) throw new InputError('This design is no robot.');
  const { write } = await ROBOT_FORMATS[format].load();
  const { reportOf } = await import('../../design/robots/analyse');
  return write(
    { name, units, task, study: () => report ?? reportOf(task, units, onProgress) },
    fileStem(name ?? (task.kind === 'robot' ? task.robot : task.kind)),
  );
}
