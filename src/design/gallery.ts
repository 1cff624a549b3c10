import { fromRollPitchYaw } from '../geometry/orientation';
import type { Pose } from '../geometry/pose';
import { toRadians } from '../math/angle';
import { type Design, designFor } from './design';

export interface Example {
  readonly id: string;
  readonly description: string;
  readonly design: Design & { readonly name: string };
}

function pose(x: number, y: number, z: number, roll: number, pitch: number, yaw: number): Pose {
  return {
    position: [x, y, z],
    quaternion: fromRollPitchYaw([toRadians(roll), toRadians(pitch), toRadians(yaw)]),
  };
}

function example(id: string, name: string, description: string, barRadius: number, poses: Pose[]): Example {
  return { id, description, design: { ...designFor({ kind: 'poses', poses }), name, bodies: { barRadius } } };
}

/** The studio opens on the first. */
export const GALLERY: readonly Example[] = [
  example('four-poses', 'Four poses', 'A six-joint loop that carries a frame through four poses.', 3, [
    pose(-80, 0, 60, 0, 0, 0),
    pose(0, 70, 110, 40, 20, 60),
    pose(80, 0, 70, 10, 60, 150),
    pose(0, -60, 30, -40, 10, -80),
  ]),
  example('bennett', 'Bennett linkage', 'Three poses need only four joints.', 3, [
    pose(-70, 0, 60, 0, 0, 0),
    pose(20, 60, 110, 60, 20, 80),
    pose(60, -40, 50, -50, 30, -120),
  ]),
];
