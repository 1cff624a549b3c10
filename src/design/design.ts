/* The Design: the user's input and choices as plain data. It is the only thing saved, shared and undone. */
import * as z from 'zod/mini';
import { bodiesSchema, surroundingsSchema, workshopSchema } from './bodies/fields';
import { keptBuildSchema } from './bodies/kept/fields';
import { choiceSchema } from './choice';
import { fitSchema } from './curve/kept-fit';
import { curveTaskSchema } from './curve/task';
import { mountingSchema, trajectorySchema } from './drive/fields';
import { fourBarTaskSchema } from './four-bar/task';
import { functionTaskSchema } from './four-bar-function/task';
import { planarPosesTaskSchema } from './four-bar-poses/task';
import { bennettTaskSchema, openChainTaskSchema } from './joints/task';
import { linesTaskSchema, ruledSurfaceTaskSchema } from './lines/task';
import { motionTaskSchema } from './motion/task';
import { multiBennettTaskSchema } from './multi-bennett/task';
import { pointsTaskSchema, posesTaskSchema } from './poses/task';
import { planarPlatformTaskSchema, robotPathTaskSchema, robotTaskSchema } from './robots/task';

export const DESIGN_FORMAT = 'linkwright-design';
export const DESIGN_VERSION = 1;

export { MILLIMETRES_PER_UNIT, type Units } from '../input/units';

/** The result that was on screen when the design was saved, so that a better search never changes it. */
const keptSchema = z.object({
  choice: choiceSchema,
  /** The fingerprint of the task. A scissor or a fit is dropped if the task has been edited since. */
  task: z.optional(z.string()),
  fit: z.optional(fitSchema),
  build: z.optional(keptBuildSchema),
});

export const designSchema = z.object({
  format: z.literal(DESIGN_FORMAT),
  version: z.literal(DESIGN_VERSION),
  name: z.optional(z.string()),
  units: z._default(z.enum(['mm', 'cm', 'm', 'in']), 'mm'),
  task: z.discriminatedUnion('kind', [
    posesTaskSchema,
    pointsTaskSchema,
    curveTaskSchema,
    motionTaskSchema,
    openChainTaskSchema,
    bennettTaskSchema,
    multiBennettTaskSchema,
    ruledSurfaceTaskSchema,
    linesTaskSchema,
    planarPosesTaskSchema,
    functionTaskSchema,
    fourBarTaskSchema,
    robotTaskSchema,
    robotPathTaskSchema,
    planarPlatformTaskSchema,
  ]),
  /** The candidate that the user picked. Without it the best one is taken. */
  choice: z.optional(choiceSchema),
  /** Without it the result is axes alone. */
  bodies: z.optional(bodiesSchema),
  /** What the bodies must keep clear of. */
  surroundings: z.optional(surroundingsSchema),
  /** How the parts are made. It has no bearing on the solution. */
  workshop: z.optional(workshopSchema),
  /** Another ground, drive or tool than the linkage was found with. */
  mounting: z.optional(mountingSchema),
  /** What the motor is to do. It has no bearing on the solution. */
  trajectory: z.optional(trajectorySchema),
  kept: z.optional(keptSchema),
});

export type Design = Readonly<z.infer<typeof designSchema>>;
export type Task = Design['task'];
export type Kept = NonNullable<Design['kept']>;

/** A design in millimetres with nothing but its task. */
export function designFor(task: Task): Design {
  return { format: DESIGN_FORMAT, version: DESIGN_VERSION, units: 'mm', task };
}
