import * as z from 'zod/mini';
import { throughSchema } from '../chain/choice';
import { axisSchema, rootSchema } from '../values';

/** Far more than the largest chain has. */
const MAX_CHOICES = 1000;

const seedSchema = z.object({
  rung: z.int().check(z.gte(0)),
  /** At home, in the world. The layout overrules what it does not allow, such as a tilt in a planar scissor. */
  axis: axisSchema,
  root: rootSchema,
});

/** Names one scissor for a task by its free choices. */
export const scissorChoiceSchema = z.object({
  kind: z.literal('scissor'),
  /** Those of the open chain: the cofactor and the free dual parts. */
  chain: z.readonly(z.array(z.number().check(z.gte(-1e3), z.lte(1e3))).check(z.maxLength(MAX_CHOICES))),
  /** For poses and points: the open chain itself. */
  through: z.optional(throughSchema),
  /** The rung from which all others follow. A crank has none. */
  seed: z.optional(seedSchema),
  /** For a motion: the unit of t in the seed's root, and the chain's norm roots, by which it follows a change. */
  timing: z.optional(
    z.object({
      unit: z.number().check(z.positive()),
      roots: z.readonly(z.array(rootSchema).check(z.maxLength(MAX_CHOICES))),
    }),
  ),
  /** Whether a spatial scissor goes without the rungs that it does not need. */
  dropSpareRungs: z.optional(z.boolean()),
});

export type ScissorChoice = Readonly<z.infer<typeof scissorChoiceSchema>>;
