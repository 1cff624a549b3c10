import type { Vec3 } from '../../geometry/vector';
import type { Plane } from '../model/plane';

/** What the camera shows where the scene holds no linkage. */
export interface Subject {
  readonly points: readonly Vec3[];
  /** Towards the camera, if it has a side from which it is best seen. */
  readonly face?: Vec3;
  /** Where the grid lies. Without it, just below the points. */
  readonly floor?: Plane | 'none';
}

/** Set by the part of the scene that draws it, while that is mounted. */
export const subject: { current?: () => Subject | undefined } = {};
