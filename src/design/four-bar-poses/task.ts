import * as z from 'zod/mini';
import type { Pose } from '../../geometry/pose';
import { rotationAbout } from '../../geometry/quaternion';
import { toRadians } from '../../math/angle';
import { MAX_POSES } from '../poses/task';
import { coordinateSchema } from '../values';

const rowSchema = z.readonly(
  z.tuple([coordinateSchema, coordinateSchema, coordinateSchema], 'expected [x, y, degrees]'),
);

export const planarPosesTaskSchema = z.object({
  kind: z.literal('four-bar-poses'),
  /** To be met in this order. */
  poses: z.readonly(z.array(rowSchema).check(z.minLength(1), z.maxLength(MAX_POSES))),
});

const pointSchema = z.readonly(z.tuple([z.number(), z.number()]));

const dyadSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('RR'), fixed: pointSchema, moving: pointSchema, radius: z.number() }),
  z.object({
    type: z.literal('PR'),
    moving: pointSchema,
    line: z.object({ point: pointSchema, angle: z.number() }),
  }),
]);

/** The two dyads themselves. For poses that have moved since, they name the most alike. */
export const dyadsChoiceSchema = z.object({
  kind: z.literal('dyads'),
  input: dyadSchema,
  output: dyadSchema,
});

export type PlanarPosesTask = Readonly<z.infer<typeof planarPosesTaskSchema>>;
export type PoseRow = z.infer<typeof rowSchema>;
export type DyadsChoice = z.infer<typeof dyadsChoiceSchema>;

export const poseOfRow = ([x, y, degrees]: PoseRow): Pose => ({
  position: [x, y, 0],
  quaternion: rotationAbout([0, 0, 1], toRadians(degrees % 360)),
});
