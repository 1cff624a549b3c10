import * as z from 'zod/mini';
import type { Line } from '../../geometry/line';
import { MAX_FORMULA_LENGTH } from '../curve/task';
import { axisSchema } from '../values';

export const MAX_SURFACE_DEGREE = 24;

const numberSchema = z.union([z.number(), z.string().check(z.maxLength(200))]);

const polynomialSchema = z.union(
  [
    z.string().check(z.maxLength(MAX_FORMULA_LENGTH)),
    z.number(),
    z.readonly(z.array(numberSchema).check(z.maxLength(MAX_SURFACE_DEGREE + 1))),
  ],
  'expected a formula in t, or a list of coefficients',
);

const vectorSchema = z.readonly(z.array(polynomialSchema).check(z.length(3)));

export const ruledSurfaceTaskSchema = z.object({
  kind: z.literal('ruled-surface'),
  /** The x, y and z of a ruling's direction: formulas in t, or coefficients with the constant term first. */
  direction: vectorSchema,
  /** Any point of the ruling × its direction. */
  moment: vectorSchema,
  /** The motion's free parameters, as the analysis lists them. Those left out keep the tool's path small. */
  slides: z.optional(z.readonly(z.array(numberSchema).check(z.maxLength(MAX_SURFACE_DEGREE + 1)))),
  /** Whether the tool may spin about its line where that lowers the degree, as it does by default. */
  spin: z.optional(z.boolean()),
  /** Which way it spins, where there are several: counted from 0. */
  branch: z.optional(z.int().check(z.gte(0))),
});

export const linesTaskSchema = z.object({
  kind: z.literal('lines'),
  /** For the tool's z axis to lie on, in this order and in their senses. The tool stays near their points. */
  lines: z.readonly(z.array(axisSchema).check(z.length(3))),
});

export type RuledSurfaceTask = Readonly<z.infer<typeof ruledSurfaceTaskSchema>>;
export type TypedPolynomial = RuledSurfaceTask['direction'][number];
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
