/*
 * A planar or spherical cell lies flat twice a cycle, and its hinges alone let it leave in either of two modes. In
 * ours, joints with the same gearing turn through the same angle; in the other they do not. So a simulator that is
 * told to keep those joints in step, as a belt would, stays in our mode.
 */
import type { Line } from '../../../geometry/line';
import { cross, dot, subtract } from '../../../geometry/vector';
import { acrossAtHome, type Joint, type Linkage } from '../../../linkage/linkage';
import { loopsOf } from '../../../linkage/loops';
import type { TreeEdge } from '../../../linkage/place';
import { hyperbolicDistance } from '../../../math/complex';

/** Axes this near to one plane, as a share of their cell's size, are in it but for rounding. */
const COPLANAR = 1e-7;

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

/** Neighbouring axes of a planar or spherical loop are parallel or meet. Those of a Bennett linkage are skew. */
function canLieFlat(loop: Linkage): boolean {
  const tolerance = COPLANAR * acrossAtHome(loop);
  const skew = (a: Line, b: Line): number => dot(subtract(b.point, a.point), cross(a.direction, b.direction));
  const axes = loop.joints.map(({ axis }) => axis);
  return axes.every((axis, i) => Math.abs(skew(axis, axes[(i + 1) % axes.length])) <= tolerance);
}
