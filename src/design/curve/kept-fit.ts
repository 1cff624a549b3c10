import * as z from 'zod/mini';
import { length } from '../../geometry/vector';
import { pointSchema, positiveLengthSchema } from '../values';
import { MAX_HARMONICS } from './task';

const termsSchema = z.readonly(z.array(pointSchema).check(z.minLength(2), z.maxLength(MAX_HARMONICS + 1)));

/** Far more than rounding can change the length of a unit vector by. */
const UNIT = 1e-9;

const directionSchema = pointSchema.check(
  z.refine((v) => Math.abs(length(v) - 1) < UNIT, 'a direction has length 1'),
);

const layoutSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('planar'), normal: directionSchema }),
  z.object({ kind: z.literal('spherical'), centre: pointSchema, radius: positiveLengthSchema }),
  z.object({ kind: z.literal('spatial') }),
]);

/** A `Fit`, as a saved design keeps it. */
export const fitSchema = z
  .object({
    curve: z.object({ cosines: termsSchema, sines: termsSchema }),
    circularity: z.int().check(z.gte(0)),
    layout: layoutSchema,
    train: z.optional(z.readonly(z.array(directionSchema))),
    deviation: z.number().check(z.gte(0)),
    worst: z.readonly(z.tuple([pointSchema, pointSchema])),
  })
  .check(
    z.refine(
      ({ curve: { cosines, sines }, circularity, train = sines }) =>
        cosines.length === sines.length && circularity < sines.length && train.length === sines.length,
      'the cosines, the sines, the circularity and the train do not belong to one curve',
    ),
  );
