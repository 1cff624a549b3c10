/* The design's `bodies`, `surroundings` and `workshop`. Lengths are in its units, and angles in degrees. */
import * as z from 'zod/mini';
import { BOLT_SIZES, JOINT_KINDS } from '../../bodies/parts/joint-request';
import { DRIVE_UNITS } from '../../bodies/stand/stand';
import { movedObjectSchema } from '../fit/moved-object';
import { coordinateSchema, pointSchema, positiveLengthSchema, quaternionSchema } from '../values';

export const MAX_OBSTACLES = 24;

export const bodiesSchema = z.object({
  barRadius: positiveLengthSchema,
  gap: z.optional(positiveLengthSchema),
  hinges: z.optional(z.record(z.string(), coordinateSchema)),
  joints: z.optional(
    z.object({
      kind: z.optional(z.enum(JOINT_KINDS)),
      size: z.optional(z.enum(BOLT_SIZES)),
      fit: z.optional(positiveLengthSchema),
    }),
  ),
  /** Asks for a stand. What turns the drive joint is a hand crank unless given. */
  stand: z.optional(z.object({ drive: z.optional(z.enum(DRIVE_UNITS)) })),
  /** False leaves the moved object out of the search and the proof. */
  object: z.optional(z.boolean()),
});

const obstacleSchema = z.object({
  name: z.optional(z.string()),
  /** A box, a disc or a mesh, as for the moved object. */
  object: movedObjectSchema,
  position: pointSchema,
  quaternion: z.optional(quaternionSchema),
});

export const surroundingsSchema = z.object({
  /** The height z of a level floor. */
  floor: z.optional(coordinateSchema),
  obstacles: z.optional(z.readonly(z.array(obstacleSchema).check(z.maxLength(MAX_OBSTACLES)))),
});

export const workshopSchema = z.object({
  /** The width and depth of the print bed. */
  bed: z.optional(z.readonly(z.tuple([positiveLengthSchema, positiveLengthSchema]))),
  /** The thickness of the sheet that plates are cut from. */
  sheet: z.optional(positiveLengthSchema),
  /** The most by which each made length and each made angle may be off. */
  lengthError: z.optional(positiveLengthSchema),
  angleError: z.optional(z.number().check(z.positive(), z.lte(10))),
  /** The ids of links in the order in which they claim their design spaces. Those left out come after. */
  carvingOrder: z.optional(z.readonly(z.array(z.string()))),
  /** How far from its bars a link's design space may reach. */
  spaceRadius: z.optional(positiveLengthSchema),
});

export type BodiesRequest = Readonly<z.infer<typeof bodiesSchema>>;
export type Obstacle = Readonly<z.infer<typeof obstacleSchema>>;
export type Surroundings = Readonly<z.infer<typeof surroundingsSchema>>;
export type Workshop = Readonly<z.infer<typeof workshopSchema>>;
