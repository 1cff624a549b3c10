import * as z from 'zod/mini';
import { coordinateSchema } from '../values';

export const fourBarTaskSchema = z.object({
  kind: z.literal('four-bar'),
  lengths: z.readonly(z.tuple([coordinateSchema, coordinateSchema, coordinateSchema, coordinateSchema])),
});

export const fourBarChoiceSchema = z.object({ kind: z.literal('four-bar') });

export type FourBarTask = Readonly<z.infer<typeof fourBarTaskSchema>>;
