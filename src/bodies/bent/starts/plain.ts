import { pointAlong } from '../../../geometry/line';
import { advance, perpendicular, type Vec3 } from '../../../geometry/vector';
import { jointsByLink } from '../../../linkage/linkage';
import type { Arm } from '../draft/arm';
import type { Site } from '../draft/site';

/** In spacings: from hub to hub, and the arm of a link that has a single joint and nothing to reach. */
const HUBS_APART = 1.05;
const STUB = 3;

/** Straight arms from hinge to hinge, which may well collide. They suit any linkage. */
export function plainArms({ linkage, spacing, task }: Site, withTool: boolean): Arm[] {
  return jointsByLink(linkage).flatMap((joints, link): Arm[] => {
    const seats = joints.map((joint): Vec3 => {
      const { axis, links } = linkage.joints[joint];
      return pointAlong(axis, (task.hinges[joint] ?? 0) + (links.indexOf(link) - 0.5) * HUBS_APART * spacing);
    });
    const arms = joints.slice(1).map((joint, before): Arm => ({
      link,
      joints: [joints[before], joint],
      points: seats.slice(before, before + 2),
    }));
    const [seat, first] = [seats[0], joints.slice(0, 1)];
    if (withTool && link === linkage.tool.link) {
      return [...arms, { link, role: 'tool', joints: first, points: [seat, task.goal.nearest(seat)] }];
    }
    if (arms.length > 0) return arms;
    const across = perpendicular(linkage.joints[joints[0]].axis.direction);
    return [{ link, joints: first, points: [seat, advance(seat, across, STUB * spacing)] }];
  });
}
