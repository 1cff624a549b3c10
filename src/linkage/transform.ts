import { composePoses, moveLine, type Pose } from '../geometry/pose';
import { multiplyQuaternions } from '../geometry/quaternion';
import type { Vec3 } from '../geometry/vector';
import type { Linkage } from './linkage';

/** The whole linkage, carried to another place. */
export function moveLinkage(displacement: Pose, linkage: Linkage): Linkage {
  return {
    ...linkage,
    joints: linkage.joints.map((joint) => ({
      ...joint,
      axis: moveLine(displacement, joint.axis),
      ...(joint.ball && { ball: multiplyQuaternions(displacement.quaternion, joint.ball) }),
    })),
    tool: { link: linkage.tool.link, pose: composePoses(displacement, linkage.tool.pose) },
  };
}

/** The linkage with its points shifted and scaled by `map`, which must turn nothing. */
export function mapPoints(linkage: Linkage, map: (point: Vec3) => Vec3): Linkage {
  const { link, pose } = linkage.tool;
  return {
    ...linkage,
    joints: linkage.joints.map((joint) => ({
      ...joint,
      axis: { ...joint.axis, point: map(joint.axis.point) },
    })),
    tool: { link, pose: { ...pose, position: map(pose.position) } },
  };
}
