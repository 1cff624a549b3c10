import * as z from 'zod/mini';
import { MAX_FORMULA_LENGTH } from '../curve/task';
import { coordinateSchema, positiveLengthSchema } from '../values';

export const MAX_PAIRS = 500;
export const RATIO_LIMITS = { least: 1.5, most: 1000 };

const twoSchema = z.readonly(z.tuple([coordinateSchema, coordinateSchema]));

export const functionTaskSchema = z.object({
  kind: z.literal('four-bar-function'),
  /** Planar by default. */
  form: z.optional(z.enum(['planar', 'spherical', 'rssr'])),
  /** What the numbers stand for: degrees, as by default, or tangents of half the angles. */
  angles: z.optional(z.enum(['degrees', 'tangents'])),
  /** Input and output. */
  pairs: z.optional(z.readonly(z.array(twoSchema).check(z.maxLength(MAX_PAIRS)))),
  /** In the place of pairs: the output as a formula in x, over `range`. */
  function: z.optional(z.string().check(z.maxLength(MAX_FORMULA_LENGTH))),
  range: z.optional(twoSchema),
  /** Values of x at which the function is met exactly. Without them it is fitted over all its range. */
  precisionPoints: z.optional(z.readonly(z.array(coordinateSchema).check(z.minLength(1), z.maxLength(6)))),
  /** The angles that stand for the ends of the range, and for the function's least and greatest value. */
  dials: z.optional(z.object({ input: twoSchema, output: twoSchema })),
  ground: z.optional(positiveLengthSchema),
  /** The most by which a link may be longer or shorter than the ground, as a factor. */
  maxRatio: z.optional(z.number().check(z.gte(RATIO_LIMITS.least), z.lte(RATIO_LIMITS.most))),
});

export const generatorChoiceSchema = z.object({
  kind: z.literal('generator'),
  /** For a ground of 1. */
  sizes: z.readonly(z.array(coordinateSchema).check(z.maxLength(6))),
  branch: z.literal([1, -1]),
  /** The fingerprint of the task that it was found for, whatever its ground. */
  task: z.string(),
});

export type FunctionTask = Readonly<z.infer<typeof functionTaskSchema>>;
export type GeneratorChoice = Readonly<z.infer<typeof generatorChoiceSchema>>;

/** The length of the ground where a task names none. */
export const DEFAULT_GROUND = 100;
