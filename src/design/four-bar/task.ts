import * as z from 'zod/mini';
import { coordinateSchema, poseSchema, positiveLengthSchema } from '../values';

const pairSchema = z.readonly(z.tuple([coordinateSchema, coordinateSchema]));

/** Angles are in degrees. Each form reads the fields that it needs, so changing the form loses nothing. */
export const fourBarTaskSchema = z.object({
  kind: z.literal('four-bar'),
  /** Input, coupler, output and ground. On a sphere they are the lengths of arcs. */
  lengths: z.readonly(z.tuple([coordinateSchema, coordinateSchema, coordinateSchema, coordinateSchema])),
  form: z.optional(z.enum(['planar', 'spherical', 'rssr', 'slider-crank', 'double-slider'])),
  /** Of the sphere. */
  radius: z.optional(positiveLengthSchema),
  /** Of an RSSR: along the input's axis and the output's, and the angle between the two. */
  offsets: z.optional(pairSchema),
  twist: z.optional(coordinateSchema),
  /** Of the output's slide: its distance to the left of the input's pivot, and its angle from x. */
  offset: z.optional(coordinateSchema),
  slant: z.optional(coordinateSchema),
  mode: z.optional(z.literal([1, -1])),
  /** The input at home: an angle, or the travel of a double slider's first slider. */
  input: z.optional(coordinateSchema),
  /** From the input's end of the coupler: along it, and to its left. */
  couplerPoint: z.optional(pairSchema),
  /** Where the four-bar lies in the world, if dragging a pivot has moved it from the origin. */
  frame: z.optional(poseSchema),
});

export const fourBarChoiceSchema = z.object({ kind: z.literal('four-bar') });

export type FourBarTask = Readonly<z.infer<typeof fourBarTaskSchema>>;
