import * as z from 'zod/mini';
import type { Line } from '../../geometry/line';

export const multiBennettTaskSchema = z.object({ kind: z.literal('multi-bennett') });

export type MultiBennettTask = Readonly<z.infer<typeof multiBennettTaskSchema>>;

export const MULTI_BENNETT_LINES = {
  noun: 'axis',
  nameOf: (index: number): string => 'hmn'[index],
  linesOf: (_: MultiBennettTask): readonly Line[] => [],
  withLine: (task: MultiBennettTask, _index: number, _line: Line): MultiBennettTask => task,
};
