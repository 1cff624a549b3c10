/* The moving triangle's rotation as a unit quaternion, which has no gimbal lock. */
import type { Quaternion } from '../../../../geometry/quaternion';
import type { TermQuaternion } from '../../../../math/terms/space';
import type { Configuration } from '../../../model/robot';
import { freePart, passivePart, positiveFirst, remainingPart, unitConstraint } from '../../rps/legs/chart';

const FREE = ['qx', 'qy', 'qz'] as const;
const QUATERNION: TermQuaternion = [...FREE, 'qw'];

/** Its free parts are the last three of the pose. */
export const ATTITUDE = {
  pose: FREE.map((name) => freePart(name, `Turn ${name}`)),
  passive: [passivePart('qw', 'qw')],
  constraint: unitConstraint(QUATERNION),
  quaternion: QUATERNION,
} as const;

/** In the pose variables alone. */
export const POSED_QUATERNION: TermQuaternion = [...FREE, remainingPart(FREE)];

export function attitudeIn({ pose, passive: [w] }: Configuration): Quaternion {
  const [x, y, z] = pose.slice(-3);
  return [x, y, z, w];
}

export function canonical(configuration: Configuration): Configuration {
  const [w, ...free] = positiveFirst([...configuration.passive, ...configuration.pose.slice(-3)]);
  return { ...configuration, pose: [...configuration.pose.slice(0, -3), ...free], passive: [w] };
}
