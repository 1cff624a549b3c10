import * as z from 'zod/mini';
import { coordinateSchema } from '../values';

export const multiBennettChoiceSchema = z.object({
  kind: z.literal('multi-bennett'),
  /** How far the two motors have turned at home, in degrees from t = s = ∞. */
  home: z.readonly(z.tuple([coordinateSchema, coordinateSchema])),
});

export type MultiBennettChoice = Readonly<z.infer<typeof multiBennettChoiceSchema>>;
