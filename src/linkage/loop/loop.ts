import type { Pose } from '../../geometry/pose';
import { perimeter } from '../../geometry/vector';
import { reversed, type Rotation } from '../../motion/rotation-factor';
import { gearingBetween } from '../gearing';
import { seatHinges } from '../hinges';
import type { Joint, Linkage } from '../linkage';

/**
 * The loop made of two factorizations of one motion. Both chains lead from the ground to the tool; the joints are
 * numbered out along `driven`, whose first joint gets the motor, and back along `following`.
 */
export function closeLoop(driven: readonly Rotation[], following: readonly Rotation[], tool: Pose): Linkage {
  const rotations = [...driven, ...following.toReversed().map(reversed)];
  const ring = rotations.map((_, index): [number, number] => [index, (index + 1) % rotations.length]);
  const axes = seatHinges(
    rotations.map(({ axis }) => axis),
    ring,
    tool.position,
  );
  const joints = rotations.map(({ root }, index): Joint => ({
    id: `j${index + 1}`,
    links: ring[index],
    axis: axes[index],
    gearing: gearingBetween(driven[0].root, root),
  }));
  const links = rotations.map((_, index) => (index === 0 ? 'ground' : `link${index}`));
  return { links, joints, ground: 0, drive: 0, tool: { link: driven.length, pose: tool } };
}

/** The length of the polygon through a loop's hinges, before any bodies move them: l in Li et al. (2020). */
export function loopLength(loop: Linkage): number {
  return perimeter(loop.joints.map(({ axis }) => axis.point));
}
