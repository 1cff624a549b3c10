import * as z from 'zod/mini';

export const multiBennettChoiceSchema = z.object({ kind: z.literal('multi-bennett') });

export type MultiBennettChoice = Readonly<z.infer<typeof multiBennettChoiceSchema>>;
