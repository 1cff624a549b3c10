/*
 * The types of this folder are the library's promise. They are written out, and import nothing from outside it, so
 * that they need no zod and no inner change alters them unseen. `agreement.ts` holds the inner types to them.
 */
export type Units = 'mm' | 'cm' | 'm' | 'in';

export type Vec2 = readonly [x: number, y: number];
export type Vec3 = readonly [x: number, y: number, z: number];

/** In the order of three.js and ROS. It is normalised on reading. */
export type Quaternion = readonly [x: number, y: number, z: number, w: number];

/** A turn about the origin, followed by a shift. */
export interface Pose {
  readonly position: Vec3;
  readonly quaternion: Quaternion;
}

export interface Axis {
  readonly point: Vec3;
  readonly direction: Vec3;
}

/** A formula in t, such as "40*cos(t)", or a constant. */
export type Formula = string | number;
