import * as z from 'zod/mini';
import { closesLoop } from '../../../linkage/loop/chain-pairs';
import { rootSchema } from '../../values';

/**
 * Names one loop through a set of poses by quantities that change smoothly with the poses. For moved poses it
 * names the nearest loop, which is how a linkage follows a drag without jumping between solutions.
 */
export const loopChoiceSchema = z
  .object({
    kind: z.optional(z.literal('loop')),
    /** For four poses: the family of cubics, by the cross ratio of its times, and the member, from 0 to 1. */
    cubic: z.optional(
      z.object({
        crossRatio: z.number().check(z.positive()),
        parameter: z.number().check(z.gte(0), z.lte(1)),
      }),
    ),
    /** The norm roots of the driven chain's joints, from the ground to the tool. */
    roots: z.readonly(z.array(rootSchema).check(z.minLength(2), z.maxLength(3))),
    /** The order in which the other chain takes those roots. */
    following: z.readonly(z.array(z.int())),
  })
  .check(
    z.refine(
      ({ roots, following }) => closesLoop([...roots.keys()], following, roots.length),
      '"following" must reorder the roots, changing both the first and the last',
    ),
  );

export type LoopChoice = Readonly<z.infer<typeof loopChoiceSchema>>;
