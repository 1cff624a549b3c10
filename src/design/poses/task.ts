import * as z from 'zod/mini';
import type { Pose } from '../../geometry/pose';
import { NO_ROTATION } from '../../geometry/quaternion';
import { diameter } from '../../geometry/vector';
import { movedObjectSchema } from '../fit/moved-object';
import { pointSchema, poseSchema } from '../values';

export const MAX_POSES = 200;
export const MAX_EXACT_POSES = 12;
export const MAX_GUIDES = 12;
export const MAX_POINTS = 24;

export const posesTaskSchema = z
  .object({
    kind: z.literal('poses'),
    /** To be met in this order. */
    poses: z.readonly(z.array(poseSchema).check(z.minLength(1), z.maxLength(MAX_POSES))),
    /** To be passed as nearly as the free choices of a loop allow. */
    guides: z.optional(z.readonly(z.array(poseSchema).check(z.maxLength(MAX_GUIDES)))),
    /** Through all poses with the fewest links found, which is the default, or near them with one loop. */
    method: z.optional(z.enum(['exact', 'fit'])),
    /** What is carried. It is drawn at each pose, and it defines the distance that a fit makes small. */
    object: z.optional(movedObjectSchema),
    /** Scales the object's inertia ellipsoid: above 1 a fit cares more for orientation, below 1 for position. */
    orientationWeight: z.optional(z.number().check(z.gte(0.01), z.lte(100))),
    /** The index of the pose that a fit meets exactly. */
    held: z.optional(z.int().check(z.gte(0))),
  })
  .check(
    z.refine(
      ({ poses, held = 0 }) => held < poses.length,
      '"held" must be the index of a pose, counted from 0',
    ),
  );

export const pointsTaskSchema = z.object({
  kind: z.literal('points'),
  /** For the tool point to pass through, in this order. */
  points: z.readonly(z.array(pointSchema).check(z.minLength(1), z.maxLength(MAX_POINTS))),
});

export type PosesTask = Readonly<z.infer<typeof posesTaskSchema>>;
export type PointsTask = Readonly<z.infer<typeof pointsTaskSchema>>;

/** The tasks that give the tool a list of targets. */
export type TargetsTask = PosesTask | PointsTask;

export const hasTargets = (task: { readonly kind: string }): task is TargetsTask =>
  task.kind === 'poses' || task.kind === 'points';

/** A point stands for the pose that is not turned. */
export function targetsOf(task: TargetsTask): readonly Pose[] {
  return task.kind === 'poses'
    ? task.poses
    : task.points.map((position) => ({ position, quaternion: NO_ROTATION }));
}

/** The size of a set of poses, to which tolerances and figures are relative; 1 if they share one position. */
export function spanOf(poses: readonly Pose[]): number {
  return diameter(poses.map(({ position }) => position)) || 1;
}

/** The radius of the object that the poses are taken to carry, which weighs turns against shifts. */
export function objectRadiusOf(poses: readonly Pose[]): number {
  return spanOf(poses) / 4;
}
