import type { Line } from '../../geometry/line';
import type { Vec3 } from '../../geometry/vector';

/** What can turn the drive joint: a hand crank, or a motor of a common size. */
export const DRIVE_UNITS = ['crank', 'n20', 'nema17'] as const;
export type DriveUnit = (typeof DRIVE_UNITS)[number];

/** What holds the ground link above the floor, and the drive unit on the drive joint's axis. All at home. */
export interface Stand {
  readonly drive: DriveUnit;
  /** The end of the drive's pin, which is drawn out into a sleeve, and the way out along it. */
  readonly outlet: Line;
  /** A unit vector across the outlet: along the crank's arm, or towards a side of the motor. */
  readonly across: Vec3;
  /** A disc on the floor. `centre` is that of its underside. */
  readonly foot: { readonly centre: Vec3; readonly radius: number; readonly thickness: number };
}
