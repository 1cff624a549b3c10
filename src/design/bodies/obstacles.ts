import type { Solid } from '../../bodies/bodies';
import type { Pose } from '../../geometry/pose';
import { NO_ROTATION } from '../../geometry/quaternion';
import type { Obstacle } from './fields';

export const poseOfObstacle = ({ position, quaternion = NO_ROTATION }: Obstacle): Pose => ({
  position,
  quaternion,
});

/** Whether a solid is one of the design's surroundings. */
export const isFixed = ({ role }: Solid): boolean => role === 'floor' || role === 'obstacle';
