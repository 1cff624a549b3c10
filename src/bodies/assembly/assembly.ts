import type { Vec3 } from '../../geometry/vector';

export interface AssemblyStep {
  /** The link that is brought in, if any. */
  readonly link?: number;
  /** The side from which the link comes: a unit vector in the world at `driveAngle`. Absent if none is free. */
  readonly side?: Vec3;
  /** The joints that are closed in this step, in order. */
  readonly joints: readonly number[];
  /** The links already there are held as they are at this drive angle. */
  readonly driveAngle: number;
}

export interface Assembly {
  readonly steps: readonly AssemblyStep[];
  /** Joints for which no free way in was found. They are among the steps all the same. */
  readonly blocked: readonly number[];
  /** For each part, in their order, its shift in the exploded view. It is given at home, and turns with the link. */
  readonly exploded: readonly Vec3[];
}
