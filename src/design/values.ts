/* Schemas of the values that several tasks share. */
import * as z from 'zod/mini';
import { NO_ROTATION, normaliseQuaternion } from '../geometry/quaternion';
import { length } from '../geometry/vector';

/** Far beyond any machine in any unit, and small enough that products of several lengths stay finite. */
export const LARGEST_LENGTH = 1e12;

export const coordinateSchema = z.number().check(z.gte(-LARGEST_LENGTH), z.lte(LARGEST_LENGTH));
export const positiveLengthSchema = z.number().check(z.positive(), z.lte(LARGEST_LENGTH));

export const pointSchema = z.readonly(z.tuple([coordinateSchema, coordinateSchema, coordinateSchema]));

export const quaternionSchema = z.pipe(
  z
    .tuple([z.number(), z.number(), z.number(), z.number()])
    .check(
      z.refine((q) => normaliseQuaternion(q) !== undefined, 'a quaternion of length zero is no rotation'),
    ),
  z.transform((q) => normaliseQuaternion(q) ?? NO_ROTATION),
);

export const poseSchema = z.readonly(z.object({ position: pointSchema, quaternion: quaternionSchema }));

/** A root of a norm polynomial, in the upper half plane. */
export const rootSchema = z.readonly(z.tuple([z.number(), z.number().check(z.positive())]));

export const axisSchema = z.object({
  point: pointSchema,
  direction: pointSchema.check(z.refine((v) => length(v) > 0, 'a direction cannot be zero')),
});
