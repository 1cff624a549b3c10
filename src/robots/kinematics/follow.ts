/* PLACEHOLDER: the types and the signature stay. */
import type { Quaternion } from '../../geometry/quaternion';
import type { Vec3 } from '../../geometry/vector';
import type { Configuration, Robot } from '../model/robot';

export type Goal =
  | { readonly kind: 'inputs'; readonly inputs: readonly number[] }
  | { readonly kind: 'pose'; readonly pose: readonly number[] }
  /** Brings a point of the platform, given in its frame, as near to `to` as the robot can, turning as little as it can. */
  | { readonly kind: 'point'; readonly held: Vec3; readonly to: Vec3 }
  /** Turns the platform as near to this as the robot can, moving `held` as little as it can. */
  | { readonly kind: 'turn'; readonly held: Vec3; readonly quaternion: Quaternion };

export interface Followed {
  readonly configuration: Configuration;
  /** Why it did not get there. `message` is a whole sentence for the user. */
  readonly stop?: { readonly kind: 'limit' | 'parallel' | 'serial' | 'constraint'; readonly message: string };
}

/** Moves towards the goal without leaving the branch: the same operation, working and assembly mode. */
export function follow(_robot: Robot, from: Configuration, _goal: Goal): Followed {
  return { configuration: from };
}
