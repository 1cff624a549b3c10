import * as z from 'zod/mini';

/** Names one Bennett linkage through three lines. */
export const linesChoiceSchema = z.object({ kind: z.literal('lines') });

export type LinesChoice = Readonly<z.infer<typeof linesChoiceSchema>>;
