import * as z from 'zod/mini';
import type { Vec3 } from '../../geometry/vector';
import { coordinateSchema, positiveLengthSchema } from '../values';

export const MAX_CURVE_POINTS = 20_000;
export const MAX_CONTROL_POINTS = 200;
export const MAX_FORMULA_LENGTH = 10_000;
export const MAX_HARMONICS = 64;

const formulaSchema = z.pipe(
  z.union(
    [z.string().check(z.maxLength(MAX_FORMULA_LENGTH)), z.number()],
    'expected a formula in t, as text',
  ),
  z.transform(String),
);

/** A point without z lies in the ground plane. */
const curvePointSchema = z.pipe(
  z.array(coordinateSchema).check(z.minLength(2), z.maxLength(3)),
  z.transform((point): Vec3 => [point[0], point[1], point.at(2) ?? 0]),
);

export const curveTaskSchema = z
  .object({
    kind: z.literal('curve'),
    /** Formulas in t. One that is left out is 0. */
    x: z.optional(formulaSchema),
    y: z.optional(formulaSchema),
    z: z.optional(formulaSchema),
    /** Draws only the piece between two values of t, there and back. */
    range: z.optional(z.readonly(z.tuple([coordinateSchema, coordinateSchema]))),
    /** In the place of formulas: a stroke, to be fitted. */
    points: z.optional(z.readonly(z.array(curvePointSchema).check(z.maxLength(MAX_CURVE_POINTS)))),
    /** Whether the points are the control points of a smooth curve, and not the corners of a polyline. */
    smooth: z.optional(z.boolean()),
    /** Whether the stroke's ends are joined, or it is drawn there and back. By default, joined if they are near. */
    closed: z.optional(z.boolean()),
    tolerance: z.optional(positiveLengthSchema),
    harmonics: z.optional(z.int().check(z.gte(1), z.lte(MAX_HARMONICS))),
    layout: z.optional(z.enum(['auto', 'spatial'])),
  })
  .check(
    z.refine(
      (task) =>
        (task.points === undefined) === [task.x, task.y, task.z].some((formula) => formula !== undefined),
      'a curve has either formulas "x", "y", "z" or "points"',
    ),
    z.refine(
      ({ tolerance, harmonics }) => tolerance === undefined || harmonics === undefined,
      'give either "tolerance" or "harmonics", not both',
    ),
    z.refine(
      ({ smooth, points = [] }) => !smooth || points.length <= MAX_CONTROL_POINTS,
      `a smooth curve has at most ${MAX_CONTROL_POINTS} control points`,
    ),
  );

export type CurveTask = Readonly<z.infer<typeof curveTaskSchema>>;
export type Coordinate = 'x' | 'y' | 'z';
