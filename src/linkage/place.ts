import type { Line } from '../geometry/line';
import { composePoses, IDENTITY_POSE, moveLine, type Pose } from '../geometry/pose';
import { type Quaternion, rotate } from '../geometry/quaternion';
import { add, subtract, type Vec3 } from '../geometry/vector';
import { anglesRoundTurn } from '../math/angle';
import { distinctGearings, driveAngleAt } from './gearing';
import { type Joint, jointsByLink, type Linkage } from './linkage';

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
  const jointsOn = jointsByLink(linkage);
  const reached = new Set([root]);
  const edges: TreeEdge[] = [];
  for (const parent of reached) {
    for (const joint of jointsOn[parent]) {
      const [first, second] = linkage.joints[joint].links;
      const child = first === parent ? second : first;
      if (reached.has(child)) continue;
      reached.add(child);
      edges.push({ joint, parent, child, sense: first === parent ? 1 : -1 });
    }
  }
  return edges;
}

/** The edges of the spanning tree that carry the tool, from the ground outwards. */
export function wayToTool(linkage: Linkage): TreeEdge[] {
  const way: TreeEdge[] = [];
  for (const edge of spanningTree(linkage).reverse())
    if (edge.child === (way.at(-1)?.parent ?? linkage.tool.link)) way.push(edge);
  return way.reverse();
}

/**
 * A joint's rotation, from the cosine and sine of half the drive angle. The law of a `Gearing` is linear in these,
 * so the joints need no trigonometry of their own.
 */
function turnOf(
  { axis: { direction }, gearing }: Joint,
  sense: 1 | -1,
  cosine: number,
  sine: number,
): Quaternion {
  const real = cosine - gearing[0] * sine;
  const imaginary = sense * gearing[1] * sine;
  const norm = Math.sqrt(real * real + imaginary * imaginary);
  const reach = imaginary / norm;
  return [direction[0] * reach, direction[1] * reach, direction[2] * reach, real / norm];
}

/** Prepares to place a linkage at any number of drive angles. Links that `tree` leaves out stay at home. */
export function placer(
  linkage: Linkage,
  tree: readonly TreeEdge[] = spanningTree(linkage),
): (driveAngle: number) => Placement {
  return (driveAngle) => {
    const [cosine, sine] = [Math.cos(driveAngle / 2), Math.sin(driveAngle / 2)];
    const placement = linkage.links.map(() => IDENTITY_POSE);
    for (const { joint, parent, child, sense } of tree) {
      const { point } = linkage.joints[joint].axis;
      const quaternion = turnOf(linkage.joints[joint], sense, cosine, sine);
      const position = subtract(point, rotate(quaternion, point));
      placement[child] = composePoses(placement[parent], { position, quaternion });
    }
    return placement;
  };
}

/** Prepares to find the tool's point alone, which is several times quicker than placing the links. */
export function toolTracer(linkage: Linkage): (driveAngle: number) => Vec3 {
  const inwards = wayToTool(linkage).reverse();
  return (driveAngle) => {
    const [cosine, sine] = [Math.cos(driveAngle / 2), Math.sin(driveAngle / 2)];
    let { position } = linkage.tool.pose;
    for (const { joint, sense } of inwards) {
      const { point } = linkage.joints[joint].axis;
      const turn = turnOf(linkage.joints[joint], sense, cosine, sine);
      position = add(point, rotate(turn, subtract(position, point)));
    }
    return position;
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
  const steps = anglesRoundTurn(perTurn).slice(1);
  const angles = distinctGearings(linkage.joints).flatMap((gearing) =>
    steps.map((step) => driveAngleAt(gearing, step)),
  );
  return [0, ...new Set(angles)].sort((a, b) => a - b);
}

/** The tool's poses over one cycle, at `cycleAngles`. */
export function toolPath(linkage: Linkage, perTurn: number): Pose[] {
  const place = placer(linkage, wayToTool(linkage));
  return cycleAngles(linkage, perTurn).map((angle) => toolPose(linkage, place(angle)));
}
