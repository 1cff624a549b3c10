import { scale } from '../geometry/vector';
import type { Joint, Linkage } from './linkage';
import { spanningTree } from './place';

/** A closed chain within a linkage. */
export interface Loop {
  /** Its joints in order, as indices into the whole linkage's. */
  readonly joints: readonly number[];
  /** The loop on its own, as a single loop that stands on its first link. */
  readonly linkage: Linkage;
}

/**
 * Independent loops, as short as the order of the joints allows: each joint that closes a loop is given the
 * shortest one through the joints before it. For a scissor these are its cells.
 */
export function loopsOf(linkage: Linkage): Loop[] {
  const group = linkage.links.map((_, link) => link);
  return linkage.joints.flatMap(({ links: [first, second] }, closing) => {
    const [kept, merged] = [group[first], group[second]];
    if (kept === merged) return [loopClosedBy(linkage, closing)];
    group.forEach((member, link) => (group[link] = member === merged ? kept : member));
    return [];
  });
}

function loopClosedBy(whole: Linkage, closing: number): Loop {
  const [last, start] = whole.joints[closing].links;
  const tree = spanningTree({ ...whole, joints: whole.joints.slice(0, closing) }, start);
  const steps = [{ joint: closing, parent: last, sense: 1 }];
  for (const edge of tree.toReversed()) if (edge.child === steps[0].parent) steps.unshift(edge);

  const joints = steps.map(({ joint, sense }, index): Joint => {
    const { axis } = whole.joints[joint];
    const links = [index, (index + 1) % steps.length] as const;
    return {
      ...whole.joints[joint],
      links,
      axis: { point: axis.point, direction: scale(axis.direction, sense) },
    };
  });
  const links = steps.map(({ parent }) => whole.links[parent]);
  const linkage = { links, joints, ground: 0, drive: 0, tool: { link: 0, pose: whole.tool.pose } };
  return { joints: steps.map(({ joint }) => joint), linkage };
}
