import * as z from 'zod/mini';

export const functionTaskSchema = z.object({ kind: z.literal('four-bar-function') });

export const generatorChoiceSchema = z.object({ kind: z.literal('generator') });

export type FunctionTask = Readonly<z.infer<typeof functionTaskSchema>>;
