import * as z from 'zod/mini';
import type { Line } from '../../geometry/line';
import { axisSchema } from '../values';

export const ruledSurfaceTaskSchema = z.object({ kind: z.literal('ruled-surface') });

export const linesTaskSchema = z.object({
  kind: z.literal('lines'),
  lines: z.readonly(z.array(axisSchema).check(z.length(3))),
});

export type RuledSurfaceTask = Readonly<z.infer<typeof ruledSurfaceTaskSchema>>;
export type LinesTask = Readonly<z.infer<typeof linesTaskSchema>>;

export const THREE_LINES = {
  noun: 'line',
  nameOf: (index: number): string => String(index + 1),
  linesOf: ({ lines }: LinesTask): readonly Line[] => lines,
  withLine: (task: LinesTask, index: number, line: Line): LinesTask => ({
    ...task,
    lines: task.lines.with(index, line),
  }),
};
