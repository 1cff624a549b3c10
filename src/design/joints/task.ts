/* Motions that are given by joints: an open chain, or a Bennett linkage. */
import * as z from 'zod/mini';
import type { Line } from '../../geometry/line';
import { axisSchema, coordinateSchema, rootSchema } from '../values';

export const MAX_CHAIN_JOINTS = 8;

export const openChainTaskSchema = z.object({
  kind: z.literal('open-chain'),
  /** From the ground to the tool. A joint has turned by θ at t = re + im · cot(θ / 2), with `root` [re, im]. */
  joints: z.readonly(
    z
      .array(z.object({ axis: axisSchema, root: rootSchema }))
      .check(z.minLength(1), z.maxLength(MAX_CHAIN_JOINTS)),
  ),
});

/** In degrees: classic convention, from each axis to the next. Only the first `theta` counts. */
const dhRowSchema = z.object({
  a: coordinateSchema.check(z.gte(0)),
  alpha: coordinateSchema,
  d: z.optional(coordinateSchema),
  theta: z.optional(coordinateSchema),
});

export const bennettTaskSchema = z
  .object({
    kind: z.literal('bennett'),
    /** Round the loop. The ground joins the last to the first. */
    axes: z.optional(z.readonly(z.array(axisSchema).check(z.length(4)))),
    dh: z.optional(z.readonly(z.array(dhRowSchema).check(z.length(4)))),
  })
  .check(z.refine(({ axes, dh }) => !axes !== !dh, 'a Bennett linkage needs either "axes" or "dh"'));

/** Four axes have one Bennett linkage, so there is nothing to choose. */
export const bennettChoiceSchema = z.object({ kind: z.literal('bennett') });

export type OpenChainTask = Readonly<z.infer<typeof openChainTaskSchema>>;
export type BennettTask = Readonly<z.infer<typeof bennettTaskSchema>>;
export type TypedDhRow = Readonly<z.infer<typeof dhRowSchema>>;

const nameOf = (index: number): string => String(index + 1);

export const CHAIN_LINES = {
  noun: 'axis',
  nameOf,
  linesOf: ({ joints }: OpenChainTask): readonly Line[] => joints.map(({ axis }) => axis),
  withLine: (task: OpenChainTask, index: number, axis: Line): OpenChainTask => ({
    ...task,
    joints: task.joints.with(index, { ...task.joints[index], axis }),
  }),
};

export const BENNETT_LINES = {
  noun: 'axis',
  nameOf,
  linesOf: ({ axes = [] }: BennettTask): readonly Line[] => axes,
  withLine: (task: BennettTask, index: number, axis: Line): BennettTask => ({
    ...task,
    axes: task.axes?.with(index, axis),
  }),
};
