import type { RuledSurfaceTask } from '../../../design/lines/task';
import { changeTask } from '../../../store/edits/lines';

export type Vector = 'direction' | 'moment';

export function changeSurface(change: Partial<RuledSurfaceTask>): void {
  changeTask('ruled-surface', (task) => ({ ...task, ...change }));
}

/** The free parameters belong to one surface, so they go. */
export function withCoordinate(
  task: RuledSurfaceTask,
  vector: Vector,
  axis: number,
  formula: string,
): RuledSurfaceTask {
  return { ...task, [vector]: task[vector].with(axis, formula), slides: undefined, branch: undefined };
}

export function setCoordinate(vector: Vector, axis: number, formula: string): void {
  changeTask('ruled-surface', (task) => withCoordinate(task, vector, axis, formula));
}
