import type { Design, Task } from '../../design/design';
import { taskLines } from '../../design/task-lines';
import type { Line } from '../../geometry/line';
import { edit, useDesign } from '../design';

export const linesOf = ({ task }: Design): readonly Line[] => taskLines(task)?.lines ?? [];

/** For the tasks of the Motion workbench. A picked scissor and a saved result do not outlast a change. */
export function changeTask<Kind extends Task['kind']>(
  kind: Kind,
  change: (task: Extract<Task, { kind: Kind }>) => Task,
): void {
  edit((design) => {
    if (design.task.kind !== kind) return design;
    const choice = design.choice?.kind === 'scissor' ? undefined : design.choice;
    return { ...design, task: change(design.task as Extract<Task, { kind: Kind }>), choice, kept: undefined };
  });
}

export function setLine(index: number, line: Line): void {
  const { kind } = useDesign.getState().design.task;
  changeTask(kind, (task) => taskLines(task)?.withLine(index, line) ?? task);
}
