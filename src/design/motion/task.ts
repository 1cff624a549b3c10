import * as z from 'zod/mini';

export const MAX_MOTION_DEGREE = 24;

/** Room for any coefficients that a task may have, written out. */
export const MAX_MOTION_LENGTH = 60_000;

/** Text such as "65/31" or "0.1" is an exact rational number. */
const entrySchema = z.union(
  [z.number(), z.string().check(z.maxLength(200))],
  'expected a number, or a fraction as text',
);

/** The sign of ε in the translation by v, 1 ∓ ½εv. Ours is minus. */
const conventionSchema = z.enum(['minus', 'plus']);

export const motionTaskSchema = z
  .object({
    kind: z.literal('motion'),
    /** Dual quaternions, constant term first: the 1, i, j, k parts of the primal part, then of the dual part. */
    coefficients: z.optional(
      z.readonly(
        z
          .array(z.readonly(z.array(entrySchema).check(z.minLength(8), z.maxLength(8))))
          .check(z.minLength(1), z.maxLength(MAX_MOTION_DEGREE + 1)),
      ),
    ),
    /** In t, i, j, k and eps, expanded or as a product. */
    formula: z.optional(z.string().check(z.maxLength(MAX_MOTION_LENGTH))),
    convention: z.optional(conventionSchema),
  })
  .check(
    z.refine(
      ({ coefficients, formula }) => (coefficients === undefined) !== (formula === undefined),
      'expected either "coefficients" or a "formula", and not both',
    ),
  );

export type MotionTask = Readonly<z.infer<typeof motionTaskSchema>>;
export type Convention = z.infer<typeof conventionSchema>;
