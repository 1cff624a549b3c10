import * as z from 'zod/mini';
import { coordinateSchema, LARGEST_LENGTH, pointSchema } from '../values';

const FRACTION = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?\s*(\/\s*\d+\s*)?$/i;

export type Entry = number | string;

export function valueOfEntry(entry: Entry): number {
  const [above, below = 1] = String(entry).split('/').map(Number);
  return above / below;
}

/** Text such as "65/31" or "0.1" is an exact rational number. */
const entrySchema = z.union(
  [
    coordinateSchema,
    z.string().check(
      z.maxLength(200),
      z.refine(
        (text) => FRACTION.test(text) && Math.abs(valueOfEntry(text)) <= LARGEST_LENGTH,
        'expected a number or a fraction such as "65/31", of size 1e12 at most',
      ),
    ),
  ],
  'expected a number, or a fraction as text',
);

const entries = (count: number, complaint: string): z.ZodMiniType<readonly Entry[]> =>
  z.readonly(z.array(entrySchema).check(z.refine(({ length }) => length === count, complaint)));

const factorSchema = entries(8, 'expected 8 numbers: the 1, i, j, k parts, then those of the dual part');

export const multiBennettTaskSchema = z.object({
  kind: z.literal('multi-bennett'),
  /** Of (t - h)(s - ℓ)(t - m)(s - n). ℓ and the dual part of n follow. */
  h: factorSchema,
  m: factorSchema,
  n: entries(4, 'expected 4 numbers, the 1, i, j, k parts: the dual part of n follows from h and m'),
  /** The parameter that is held, with its motor turned by `angle` degrees from t = s = ∞. */
  lock: z.optional(z.object({ parameter: z.enum(['t', 's']), angle: coordinateSchema })),
  /** The three axes have their handles nearest to these points. They have no bearing on the linkage. */
  handles: z.optional(z.readonly(z.array(pointSchema).check(z.length(3)))),
});

export type MultiBennettTask = Readonly<z.infer<typeof multiBennettTaskSchema>>;
export type Lock = NonNullable<MultiBennettTask['lock']>;
export type Parameter = Lock['parameter'];

/** In the order of their motors. */
export const PARAMETERS: readonly Parameter[] = ['t', 's'];

export const GIVEN_FACTORS = ['h', 'm', 'n'] as const;
export type GivenFactor = (typeof GIVEN_FACTORS)[number];
