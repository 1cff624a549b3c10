import * as z from 'zod/mini';
import { coordinateSchema, pointSchema, positiveLengthSchema, rootSchema } from '../values';

const forEachLine = <Item extends z.ZodMiniType>(item: Item): z.ZodMiniReadonly<z.ZodMiniArray<Item>> =>
  z.readonly(z.array(item).check(z.length(3)));

/** Names one Bennett linkage through three lines. For lines that have moved it names the same one, moved along. */
export const linesChoiceSchema = z.object({
  kind: z.literal('lines'),
  /** How far the tool is turned about each line, in degrees. */
  angles: forEachLine(coordinateSchema),
  /** How far the tool is from each line's point. Without them, they follow from the weights. */
  slides: z.optional(forEachLine(coordinateSchema)),
  /** Of the lines in the rational ruled surface through them; 1 by default. */
  weights: z.optional(forEachLine(positiveLengthSchema)),
  /** The directions that the lines had when the angles were set. */
  directions: z.optional(forEachLine(pointSchema)),
  /** The norm roots of the driven chain. Without them the motor goes where it keeps speeds most even. */
  roots: z.optional(z.readonly(z.array(rootSchema).check(z.length(2)))),
});

export type LinesChoice = Readonly<z.infer<typeof linesChoiceSchema>>;
