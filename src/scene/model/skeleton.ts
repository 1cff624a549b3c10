/* A linkage without bodies, as rods and plates at home. */
import type { Candidate } from '../../design/solution';
import type { Ball } from '../../geometry/ball';
import { pointAlong } from '../../geometry/line';
import {
  advance,
  centroid,
  cross,
  distance,
  dot,
  length,
  subtract,
  unit,
  type Vec3,
} from '../../geometry/vector';
import { isRail, jointsByLink, type Linkage } from '../../linkage/linkage';
import { wayToTool } from '../../linkage/place';
import { chainJointId, railJointId, rungId } from '../../linkage/scissor/assemble';
import { constructionSteps } from '../../linkage/scissor/construction';
import { toRadians } from '../../math/angle';

export interface Rod {
  /** Two for a straight rod, more for an arc. */
  readonly points: readonly Vec3[];
  /** Its thickness against that of a loop's rod. */
  readonly weight: number;
  /** Whether it is a side of the cell that the construction has just added. */
  readonly fresh: boolean;
}

export interface SkeletonLink {
  readonly rods: readonly Rod[];
  /** If the rods go round a plate: a point within it. */
  readonly hub?: Vec3;
}

export interface Skeleton {
  readonly links: readonly SkeletonLink[];
  /** The indices of the joints that are shown. */
  readonly joints: ReadonlySet<number>;
  /** Those of them that are on the ground. */
  readonly supports: readonly number[];
  /** How large its hinges are against those of a loop. The more there are, the finer they are drawn. */
  readonly weight: number;
  /** Whether all links lie in one plane. */
  readonly flat: boolean;
  /** The sphere that the links lie on. */
  readonly sphere?: Ball;
}

/** Up to so many joints are drawn at full weight. Beyond, the weight falls with this power of their number. */
const THINNING = { joints: 12, power: 0.22 };

/** The spine is the open chain itself: the ground, and from joint to joint on to the tool. */
const WEIGHT = { spine: 1.55, side: 0.8, rail: 0.65, fresh: 1.4 };

const ARC_STEP = toRadians(8);

/** Stands for the tool among the indices of a link's joints. */
const TOOL = -1;

/** With `step`, only what a scissor's construction has made by then. */
export function skeletonOf(candidate: Candidate, step?: number): Skeleton {
  const { linkage } = candidate;
  const scissor = candidate.kind === 'scissor';
  const { joints, newest } = builtBy(candidate, step);
  const weight = Math.min(1, (THINNING.joints / linkage.joints.length) ** THINNING.power);
  const sphere = scissor && candidate.layout === 'spherical' ? sphereOf(linkage) : undefined;
  const spine = new Set([TOOL, ...wayToTool(linkage).map(({ joint }) => joint)]);
  const pointOf = (corner: number): Vec3 =>
    corner === TOOL ? linkage.tool.pose.position : linkage.joints[corner].axis.point;

  function rod(link: number, from: number, to: number): Rod {
    const fresh = newest.has(from) && newest.has(to);
    const onSpine = link === linkage.ground || (spine.has(from) && spine.has(to));
    const role = onSpine ? 'spine' : isRail(linkage, link) ? 'rail' : 'side';
    return {
      points: sphere ? arc(sphere.centre, pointOf(from), pointOf(to)) : [pointOf(from), pointOf(to)],
      weight: scissor ? weight * WEIGHT[fresh ? 'fresh' : role] : weight,
      fresh,
    };
  }

  const jointsOn = jointsByLink(linkage).map((own) => own.filter((joint) => joints.has(joint)));
  const links = jointsOn.map((own, link): SkeletonLink => {
    const corners = scissor && link === linkage.tool.link ? [...own, TOOL] : own;
    if (corners.length < 3) return { rods: corners.slice(1).map((to) => rod(link, corners[0], to)) };
    const rods = corners.map((from, index) => rod(link, from, corners[(index + 1) % corners.length]));
    return { rods, hub: centroid(corners.map(pointOf)) };
  });
  const flat = scissor && candidate.layout === 'planar';
  return { links, joints, supports: jointsOn[linkage.ground], weight, flat, sphere };
}

function builtBy(candidate: Candidate, step?: number): Record<'joints' | 'newest', ReadonlySet<number>> {
  const { linkage } = candidate;
  if (candidate.kind !== 'scissor' || step === undefined)
    return { joints: new Set(linkage.joints.keys()), newest: new Set() };
  const { chainJoints, choice } = candidate;
  const steps = constructionSteps(linkage, chainJoints, choice.seed?.rung).slice(0, step + 1);
  // Each cell brings its own rail joint.
  const added = steps[steps.length - 1].joints.map((joint) => linkage.joints[joint].id);
  const cell = [...Array(chainJoints).keys()].find((index) => added.includes(railJointId(index)));
  const ids =
    cell === undefined ? [] : [chainJointId(cell), railJointId(cell), rungId(cell), rungId(cell + 1)];
  return {
    joints: new Set(steps.flatMap(({ joints }) => joints)),
    newest: new Set(linkage.joints.flatMap(({ id }, joint) => (ids.includes(id) ? [joint] : []))),
  };
}

/** The first two axes of a scissor belong to one cell, so they differ, and they meet where all do. */
function sphereOf({ joints: [{ axis: first }, { axis: second }] }: Linkage): Ball {
  const normal = cross(first.direction, second.direction);
  const place =
    dot(cross(subtract(second.point, first.point), second.direction), normal) / dot(normal, normal);
  return { centre: pointAlong(first, place), radius: Math.abs(place) };
}

/** The shorter way round `centre`. If one end is off the sphere, as a tool can be, the arc spirals to it. */
function arc(centre: Vec3, from: Vec3, to: Vec3): Vec3[] {
  const [start, end] = [subtract(from, centre), subtract(to, centre)];
  const normal = cross(start, end);
  const sweep = Math.atan2(length(normal), dot(start, end));
  const [outwards, onwards] = [unit(start), unit(cross(normal, start))];
  const steps = Math.ceil(sweep / ARC_STEP);
  const between = Array.from({ length: Math.max(steps - 1, 0) }, (_, index) => {
    const share = (index + 1) / steps;
    const radius = (1 - share) * distance(from, centre) + share * distance(to, centre);
    const angle = share * sweep;
    return advance(advance(centre, outwards, radius * Math.cos(angle)), onwards, radius * Math.sin(angle));
  });
  return [from, ...between, to];
}
