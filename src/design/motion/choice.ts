import * as z from 'zod/mini';

/** Names a mechanism that is made of a motion's factorizations. */
export const factorsChoiceSchema = z.object({ kind: z.literal('factors') });

export type FactorsChoice = Readonly<z.infer<typeof factorsChoiceSchema>>;
