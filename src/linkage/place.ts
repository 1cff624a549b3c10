import type { Line } from '../geometry/line';
import { composePoses, IDENTITY_POSE, moveLine, type Pose, turnAbout } from '../geometry/pose';
import { anglesRoundTurn } from '../math/angle';
import { driveAngleAt, jointAngle } from './gearing';
import type { Linkage } from './linkage';

/** For each link, its displacement from home. */
export type Placement = readonly Pose[];

/** One edge of a spanning tree: `child` hangs on `parent` by `joint`, which it passes forwards (1) or back (-1). */
export interface TreeEdge {
  readonly joint: number;
  readonly parent: number;
  readonly child: number;
  readonly sense: 1 | -1;
}

/** The shortest ways from one link to all others, parents first. */
export function spanningTree(linkage: Linkage, root: number = linkage.ground): TreeEdge[] {
  const reached = new Set([root]);
  const edges: TreeEdge[] = [];
  for (const parent of reached) {
    linkage.joints.forEach(({ links: [first, second] }, joint) => {
      const child = first === parent ? second : second === parent ? first : parent;
      if (reached.has(child)) return;
      reached.add(child);
      edges.push({ joint, parent, child, sense: first === parent ? 1 : -1 });
    });
  }
  return edges;
}

/** Prepares to place a linkage at any number of drive angles. */
export function placer(linkage: Linkage): (driveAngle: number) => Placement {
  const tree = spanningTree(linkage);
  return (driveAngle) => {
    const placement = linkage.links.map(() => IDENTITY_POSE);
    for (const { joint, parent, child, sense } of tree) {
      const { axis, gearing } = linkage.joints[joint];
      placement[child] = composePoses(
        placement[parent],
        turnAbout(axis, sense * jointAngle(gearing, driveAngle)),
      );
    }
    return placement;
  };
}

export function toolPose({ tool }: Linkage, placement: Placement): Pose {
  return composePoses(placement[tool.link], tool.pose);
}

export function placedAxes(linkage: Linkage, placement: Placement): Line[] {
  return linkage.joints.map(({ axis, links }) => moveLine(placement[links[0]], axis));
}

/**
 * Rising drive angles in [0, 2π) between which no joint turns by more than 1 / `perTurn` of a turn. Even steps of
 * the drive alone would jump over the moments when a joint whips round.
 */
export function cycleAngles(linkage: Linkage, perTurn: number): number[] {
  // Joints with the same norm factor share a gearing, up to rounding.
  const gearings = new Map(linkage.joints.map(({ gearing }) => [gearing.map(Math.fround).join(), gearing]));
  const steps = anglesRoundTurn(perTurn).slice(1);
  const angles = [...gearings.values()].flatMap((gearing) =>
    steps.map((step) => driveAngleAt(gearing, step)),
  );
  return [0, ...new Set(angles)].sort((a, b) => a - b);
}

/** The tool's poses over one cycle, at `cycleAngles`. */
export function toolPath(linkage: Linkage, perTurn: number): Pose[] {
  const place = placer(linkage);
  return cycleAngles(linkage, perTurn).map((angle) => toolPose(linkage, place(angle)));
}
