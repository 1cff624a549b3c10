import * as z from 'zod/mini';

export const planarPosesTaskSchema = z.object({ kind: z.literal('four-bar-poses') });

export const dyadsChoiceSchema = z.object({ kind: z.literal('dyads') });

export type PlanarPosesTask = Readonly<z.infer<typeof planarPosesTaskSchema>>;
