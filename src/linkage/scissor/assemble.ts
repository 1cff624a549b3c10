import { distance } from '../../geometry/vector';
import { farthestFrom } from '../../math/complex';
import type { Layout } from '../../geometry/layout';
import { placeNearest, pointAlong } from '../../geometry/line';
import type { Pose } from '../../geometry/pose';
import type { Rotation } from '../../motion/rotation-factor';
import { DIRECT, gearingBetween } from '../gearing';
import type { Joint, Linkage } from '../linkage';
import type { Ladder } from './flips';
import { seatInLayout } from './seating';

/** The joints come as the first rung, then for each cell its chain joint, its rail joint and its far rung. */
export const CELL_JOINTS = 3;

/** The index of the link after `joints` joints of the chain, and of its counterpart on the rail. */
const chainLink = (joints: number): number => 2 * joints;
const railLink = (joints: number): number => 2 * joints + 1;

export const chainJointId = (cell: number): string => `j${cell + 1}`;
export const railJointId = (cell: number): string => `k${cell + 1}`;
export const rungId = (rung: number): string => `m${rung}`;

interface Member {
  readonly id: string;
  readonly links: readonly [number, number];
  readonly rotation: Rotation;
}

/**
 * The linkage of a ladder that lies about the origin. Its joints go cell by cell, which keeps the equations of
 * their hinges banded. Of the two joints on the ground, the motor goes to the one that keeps all speeds more even.
 */
export function assembleScissor({ chain, rail, rungs }: Ladder, tool: Pose, layout: Layout): Linkage {
  const rungAt = (rung: number): Member => ({
    id: rungId(rung),
    links: [railLink(rung), chainLink(rung)],
    rotation: rungs[rung],
  });
  const members = [rungAt(0)];
  chain.forEach((rotation, cell) => {
    members.push(
      { id: chainJointId(cell), links: [chainLink(cell), chainLink(cell + 1)], rotation },
      { id: railJointId(cell), links: [railLink(cell), railLink(cell + 1)], rotation: rail[cell] },
      rungAt(cell + 1),
    );
  });
  const axes = seatInLayout(
    layout,
    members.map(({ rotation }) => rotation.axis),
    barsOf(chain.length),
    tool.position,
  );
  const roots = [rungs[0], ...chain].map(({ root }) => root);
  const drive = farthestFrom(roots[0], roots) < farthestFrom(roots[1], roots) ? 0 : 1;
  const joints = members.map(({ id, links, rotation }, index): Joint => ({
    id,
    links,
    axis: axes[index],
    gearing: gearingBetween(roots[drive], rotation.root),
  }));
  const links = rungs.flatMap((_, rung) => [rung === 0 ? 'ground' : `link${rung}`, `rail${rung}`]);
  return {
    links,
    joints,
    ground: chainLink(0),
    drive,
    tool: { link: chainLink(chain.length), pose: tool },
  };
}

/** The sides of all cells, as pairs of joint indices. */
export function barsOf(cells: number): [number, number][] {
  const bars: [number, number][] = [];
  for (let rung = 0; rung < CELL_JOINTS * cells; rung += CELL_JOINTS)
    bars.push([rung, rung + 1], [rung, rung + 2], [rung + 1, rung + 3], [rung + 2, rung + 3]);
  return bars;
}

/** In radii of the task. A tool nearer to the axis sits at the end of a shaft. */
const SHORTEST_CRANK = 0.01;

/** A chain of one joint needs no scissor. */
export function assembleCrank({ axis }: Rotation, tool: Pose): Linkage {
  const level = placeNearest(axis, tool.position);
  const onAxis = distance(pointAlong(axis, level), tool.position) < SHORTEST_CRANK;
  const hinge = { point: pointAlong(axis, onAxis ? level - 1 : level), direction: axis.direction };
  const joint: Joint = { id: chainJointId(0), links: [0, 1], axis: hinge, gearing: DIRECT };
  return { links: ['ground', 'link1'], joints: [joint], ground: 0, drive: 0, tool: { link: 1, pose: tool } };
}
