import * as z from 'zod/mini';
import type { Pose } from '../../geometry/pose';
import { diameter } from '../../geometry/vector';
import { poseSchema } from '../values';

export const MAX_POSES = 200;
export const MAX_GUIDES = 12;

export const posesTaskSchema = z.object({
  kind: z.literal('poses'),
  /** To be met exactly, in this order. */
  poses: z.readonly(z.array(poseSchema).check(z.minLength(1), z.maxLength(MAX_POSES))),
  /** To be passed as nearly as the free choices allow. */
  guides: z.optional(z.readonly(z.array(poseSchema).check(z.maxLength(MAX_GUIDES)))),
  method: z.optional(z.enum(['exact', 'fit'])),
});

export type PosesTask = Readonly<z.infer<typeof posesTaskSchema>>;

/** The size of a set of poses, to which tolerances and figures are relative; 1 if they share one position. */
export function spanOf(poses: readonly Pose[]): number {
  return diameter(poses.map(({ position }) => position)) || 1;
}

/** The radius of the object that the poses are taken to carry, which weighs turns against shifts. */
export function objectRadiusOf(poses: readonly Pose[]): number {
  return spanOf(poses) / 4;
}
