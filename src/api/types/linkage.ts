import type { Design } from './design';
import type { Axis, Pose, Units, Vec3 } from './geometry';

export interface Solution {
  /** Such as "Bennett linkage" or "6R loop". */
  readonly name: string;
  /** What `linkwright solve` tells its user: a summary, then any warnings. */
  readonly messages: readonly string[];
  readonly linkage: Linkage;
  /** The drive angle at each of the task's poses or points, in degrees. */
  readonly stops: readonly number[];
  /** The design with this result kept in it, so that a later release gives the same machine. */
  readonly design: Design;
  /**
   * The linkage at a drive angle, in degrees from home; 360 is one cycle. A second motor keeps pace with the first
   * unless it is given an angle of its own.
   */
  readonly place: (degrees: number, secondDegrees?: number) => Placement;
}

/** The content of a linkage file: the machine at home, in the design's world frame. */
export interface Linkage {
  readonly format: 'linkwright-linkage';
  readonly version: number;
  readonly name?: string;
  readonly units: Units;
  /** The id of the link that stands still. */
  readonly ground: string;
  /** The id of the motor's joint. With two motors there is `drives` in its place. */
  readonly drive?: string;
  readonly drives?: readonly string[];
  readonly links: readonly Link[];
  readonly joints: readonly Joint[];
  readonly tool: Pose & { readonly link: string };
}

export interface Capsule {
  readonly from: Vec3;
  readonly to: Vec3;
  readonly radius: number;
}

export interface Link {
  readonly id: string;
  /** If the design has `bodies`. */
  readonly bars?: readonly Capsule[];
}

export interface Joint extends Axis {
  readonly id: string;
  readonly type: 'revolute' | 'prismatic' | 'spherical';
  /** The second turns right-handedly about the axis, as seen from the first, or slides along it. */
  readonly links: readonly [string, string];
  /** If the design has `bodies`. */
  readonly pin?: Capsule & { readonly fixedTo: string };
}

/** The lists are in the order of the linkage's. */
export interface Placement {
  readonly tool: Pose;
  /** Each link's displacement from home, which carries its bars and pins. */
  readonly links: readonly (Pose & { readonly id: string })[];
  /** `value` counts from home: degrees for a hinge, a length for a slider, and 0 for a ball. */
  readonly joints: readonly (Axis & { readonly id: string; readonly value: number })[];
}
