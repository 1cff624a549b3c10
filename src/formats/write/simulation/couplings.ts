/*
 * A planar or spherical cell lies flat twice a cycle, and its hinges alone let it leave in either of two modes. In
 * ours, joints with the same gearing turn through the same angle; in the other they do not. So a simulator that is
 * told to keep those joints in step, as a belt would, stays in our mode.
 */
import { canLieFlat, type Joint, type Linkage } from '../../../linkage/linkage';
import { loopsOf } from '../../../linkage/loops';
import type { TreeEdge } from '../../../linkage/place';
import { hyperbolicDistance } from '../../../math/complex';

/** Gearings this near are one. */
const SAME_GEARING = 1e-9;

/** The pairs of the tree's joints to keep in step. There are none unless a loop can lie flat, or aligns as the 8R does. */
export function couplingsOf(linkage: Linkage, tree: readonly TreeEdge[]): [Joint, Joint][] {
  const aligns = linkage.secondDrive !== undefined;
  if (!aligns && !loopsOf(linkage).some((loop) => canLieFlat(loop.linkage))) return [];
  const joints = tree
    .map(({ joint }) => linkage.joints[joint])
    .filter(({ slides, merged }) => !slides && !merged);
  return joints.flatMap((joint, index): [Joint, Joint][] => {
    const leader = joints
      .slice(0, index)
      .filter(({ onSecondDrive }) => !onSecondDrive === !joint.onSecondDrive)
      .find(({ gearing }) => hyperbolicDistance(gearing, joint.gearing) < SAME_GEARING);
    return leader ? [[joint, leader]] : [];
  });
}
