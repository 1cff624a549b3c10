import type { Line } from '../geometry/line';
import { composePoses, IDENTITY_POSE, invertPose, moveLine, type Pose } from '../geometry/pose';
import { NO_ROTATION, type Quaternion, rotate, rotationAbout } from '../geometry/quaternion';
import { add, scale, subtract, type Vec3 } from '../geometry/vector';
import { anglesRoundTurn } from '../math/angle';
import { distinctGearings, driveAngleAt, jointAngle, slideAt } from './gearing';
import { lawPhases, lawValue } from './laws/law';
import { ballTurn } from './laws/rssr-law';
import { acrossAtHome, hasLaws, isGeared, type Joint, jointsByLink, type Linkage } from './linkage';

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

/** A joint's angle or travel. A second motor keeps pace with the first unless it is given an angle of its own. */
export function jointValue(joint: Joint, driveAngle: number, secondAngle: number = driveAngle): number {
  if (joint.law) return lawValue(joint.law, driveAngle);
  const [law, angle] = [joint.slides ? slideAt : jointAngle, joint.onSecondDrive ? secondAngle : driveAngle];
  const own = law(joint.gearing, angle);
  return joint.merged?.reduce((sum, { gearing, sense }) => sum + sense * law(gearing, angle), own) ?? own;
}

/** The displacement of a joint's second link against its first, at this angle or travel. */
export function jointMotion({ axis, slides }: Joint, value: number): Pose {
  return slides
    ? { position: scale(axis.direction, value), quaternion: NO_ROTATION }
    : turnAt(axis.point, rotationAbout(axis.direction, value));
}

/** `jointMotion` at a drive angle, for a joint of any kind: also a ball, which has no value. */
export function jointPose(joint: Joint, driveAngle: number, secondAngle?: number): Pose {
  const { ball, law, axis } = joint;
  if (!ball || law?.kind !== 'rssr') return jointMotion(joint, jointValue(joint, driveAngle, secondAngle));
  const [x, y, z, w] = ballTurn(law, driveAngle);
  return turnAt(axis.point, [...rotate(ball, [x, y, z]), w]);
}

const inSense = (motion: Pose, sense: 1 | -1): Pose => (sense === 1 ? motion : invertPose(motion));

const turnAt = (point: Vec3, quaternion: Quaternion): Pose => ({
  position: subtract(point, rotate(quaternion, point)),
  quaternion,
});

/** Prepares to place a linkage at any number of drive angles. Links that `tree` leaves out stay at home. */
export function placer(
  linkage: Linkage,
  tree: readonly TreeEdge[] = spanningTree(linkage),
): (driveAngle: number, secondAngle?: number) => Placement {
  const geared = isGeared(linkage);
  return (driveAngle, secondAngle) => {
    const [cosine, sine] = [Math.cos(driveAngle / 2), Math.sin(driveAngle / 2)];
    const placement = linkage.links.map(() => IDENTITY_POSE);
    for (const { joint: index, parent, child, sense } of tree) {
      const joint = linkage.joints[index];
      const motion = geared
        ? turnAt(joint.axis.point, turnOf(joint, sense, cosine, sine))
        : inSense(jointPose(joint, driveAngle, secondAngle), sense);
      placement[child] = composePoses(placement[parent], motion);
    }
    return placement;
  };
}

/** Whether it is a slider that leaves through infinity. */
export const escapes = ({ slides, law }: Joint): boolean => !!slides && !law;

/** Sliders are shown up to this many times the linkage's width from home. */
const TRAVEL_SHOWN = 2;

/** False while a slider is far off, on its way through infinity. */
export function isInSight(linkage: Linkage, driveAngle: number): boolean {
  const sliders = linkage.joints.filter(escapes);
  if (sliders.length === 0) return true;
  const farthest = TRAVEL_SHOWN * sightOf(linkage);
  return sliders.every((slider) => Math.abs(jointValue(slider, driveAngle)) <= farthest);
}

/** The width of a linkage with sliders, whose joints may all sit in one point at home. */
export function sightOf(linkage: Linkage): number {
  const sliders = linkage.joints.filter(escapes);
  return Math.max(acrossAtHome(linkage), ...sliders.map(({ gearing }) => Math.abs(gearing[1])));
}

/** Prepares to find the tool's point alone, which is several times quicker than placing the links. */
export function toolTracer(linkage: Linkage): (driveAngle: number) => Vec3 {
  if (!isGeared(linkage)) {
    const place = placer(linkage, wayToTool(linkage));
    return (driveAngle) => toolPose(linkage, place(driveAngle)).position;
  }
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
  if (hasLaws(linkage))
    return lawPhases(
      linkage.joints.flatMap(({ law, slides }) => (law && !slides ? [law] : [])),
      perTurn,
    );
  const steps = anglesRoundTurn(perTurn).slice(1);
  const turning = linkage.joints.flatMap((joint) => {
    const terms = [joint, ...(joint.merged ?? [])];
    if (!joint.slides) return terms;
    // A slider counts as the angle at which it is seen from the linkage's width away, doubled.
    const size = sightOf(linkage);
    return terms.map(({ gearing: [re, im] }) => ({ gearing: [re, Math.abs(im) / size] as const }));
  });
  const angles = distinctGearings(turning).flatMap((gearing) =>
    steps.map((step) => driveAngleAt(gearing, step)),
  );
  return [0, ...new Set(angles)].sort((a, b) => a - b);
}

/** The tool's poses over one cycle, at those `cycleAngles` at which it is in sight. */
export function toolPath(linkage: Linkage, perTurn: number): Pose[] {
  const place = placer(linkage, wayToTool(linkage));
  return cycleAngles(linkage, perTurn)
    .filter((angle) => isInSight(linkage, angle))
    .map((angle) => toolPose(linkage, place(angle)));
}
