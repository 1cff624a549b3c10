import * as z from 'zod/mini';

/** The most factors for which all factorizations are laid out: 120 chains, 32 links and 80 joints. */
export const MOST_CUBE_FACTORS = 5;

/** Far more than the largest motion has. */
const [MAX_FACTORS, MAX_SHIFTS] = [100, 1000];

const bounded = (limit: number): z.ZodMiniNumber<number> => z.number().check(z.gte(-limit), z.lte(limit));

const chainSchema = z.object({
  /** The norm factor of each joint, from the ground to the tool, counted from 0. */
  order: z.readonly(z.array(z.int().check(z.gte(0))).check(z.minLength(1), z.maxLength(MAX_FACTORS))),
  /** Where the factorizations form a family: which member. Three numbers move each free axis. */
  shifts: z.optional(z.readonly(z.array(bounded(1e3)).check(z.maxLength(MAX_SHIFTS)))),
});

/** Names a mechanism that is made of a motion's factorizations. */
export const factorsChoiceSchema = z.object({
  kind: z.literal('factors'),
  /**
   * A root of each norm factor, which numbers them. A changed motion gives each number to its nearest root, which
   * is how a linkage follows a drag. Without it they are numbered by rising real part, then imaginary part.
   */
  roots: z.optional(
    z.readonly(z.array(z.readonly(z.tuple([z.number(), z.number()]))).check(z.maxLength(MAX_FACTORS))),
  ),
  /** One open chain, or two that close a loop. The first gets the motor, if it begins with a crank. */
  chains: z.readonly(z.array(chainSchema).check(z.minLength(1), z.maxLength(2))),
  /** Whether all other chains are there too. */
  whole: z.optional(z.boolean()),
  /** If the linkage is singular at t = ∞: the drive angle, from there, at which it has its home. */
  home: z.optional(bounded(1e3)),
});

export type FactorsChoice = Readonly<z.infer<typeof factorsChoiceSchema>>;
export type PickedChain = FactorsChoice['chains'][number];
