import * as z from 'zod/mini';

const MAX_MOTION_DEGREE = 24;

/** Text such as "65/31" or "0.1" is an exact rational number. */
const entrySchema = z.union(
  [z.number(), z.string().check(z.maxLength(200))],
  'expected a number, or a fraction as text',
);

export const motionTaskSchema = z.object({
  kind: z.literal('motion'),
  /** Dual quaternions, constant term first: the 1, i, j, k parts of the primal part, then of the dual part. */
  coefficients: z.readonly(
    z
      .array(z.readonly(z.array(entrySchema).check(z.minLength(8), z.maxLength(8))))
      .check(z.minLength(1), z.maxLength(MAX_MOTION_DEGREE + 1)),
  ),
});

export type MotionTask = Readonly<z.infer<typeof motionTaskSchema>>;
