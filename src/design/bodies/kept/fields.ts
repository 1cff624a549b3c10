/* The bodies that a saved design keeps. A file's word is no proof: they are proved anew when it is opened. */
import * as z from 'zod/mini';
import { DRIVE_UNITS } from '../../../bodies/stand/stand';
import { axisSchema, coordinateSchema, pointSchema, positiveLengthSchema } from '../../values';
import { bodiesSchema } from '../fields';

/** Twice what the longest scissor has. */
const MOST_CAPSULES = 5000;

const capsulesSchema = z.readonly(
  z
    .array(
      z.object({
        from: pointSchema,
        to: pointSchema,
        radius: positiveLengthSchema,
        link: z.int().check(z.gte(0)),
      }),
    )
    .check(z.maxLength(MOST_CAPSULES)),
);

const standSchema = z.object({
  drive: z.enum(DRIVE_UNITS),
  outlet: axisSchema,
  across: pointSchema,
  foot: z.object({ centre: pointSchema, radius: positiveLengthSchema, thickness: positiveLengthSchema }),
});

export const keptBuildSchema = z.object({
  /** What the bodies were found for. They are dropped if the design asks for something else. */
  request: bodiesSchema,
  stations: z.readonly(z.array(z.readonly(z.tuple([coordinateSchema, coordinateSchema])))),
  /** For all but straight bars on a loop, of which the stations say everything. */
  capsules: z.optional(
    z.object({
      /** The fingerprint of what else the bodies were made to fit. */
      setting: z.string(),
      /** The id of the joint that is driven. */
      drive: z.string(),
      bars: capsulesSchema,
      pins: capsulesSchema,
      stand: z.optional(standSchema),
      lacks: z.optional(z.readonly(z.array(z.enum(['tool', 'ground'])))),
    }),
  ),
});

export type KeptBuild = Readonly<z.infer<typeof keptBuildSchema>>;
