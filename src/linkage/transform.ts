import { composePoses, moveLine, type Pose } from '../geometry/pose';
import type { Linkage } from './linkage';

/** The whole linkage, carried to another place. */
export function moveLinkage(displacement: Pose, linkage: Linkage): Linkage {
  return {
    ...linkage,
    joints: linkage.joints.map((joint) => ({ ...joint, axis: moveLine(displacement, joint.axis) })),
    tool: { link: linkage.tool.link, pose: composePoses(displacement, linkage.tool.pose) },
  };
}
