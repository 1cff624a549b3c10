import type { Line } from '../geometry/line';
import type { Pose } from '../geometry/pose';
import type { Quaternion } from '../geometry/quaternion';
import { cross, diameter, dot, subtract } from '../geometry/vector';
import type { Gearing } from './gearing';
import type { JointLaw } from './laws/law';

/** Its second link turns right-handedly about the axis, as seen from its first, or slides along it. */
export interface Joint {
  readonly id: string;
  /** Indices into the linkage's `links`. */
  readonly links: readonly [number, number];
  /** At home. Its `point` is where the hinge sits unless bodies move it. */
  readonly axis: Line;
  readonly gearing: Gearing;
  /** In a four-bar: it replaces `gearing`, which then means nothing, and the drive angle is the phase of the cycle. */
  readonly law?: JointLaw;
  /**
   * A ball joint at the axis's `point`, as an RSSR has two. It has no angle, so `jointValue` is zero and the axis's
   * direction only that of its arm's hinge: `jointPose` gives its turn, in which the coupler's idle spin is fixed. The
   * quaternion takes the frame of its `law` into the world.
   */
  readonly ball?: Quaternion;
  /** A prismatic joint. A `law` bounds its travel. Otherwise that is `slideAt` its gearing, and runs off to infinity. */
  readonly slides?: boolean;
  /** Where factors on one axis have merged: the others, whose angles or travels add to that of `gearing`. */
  readonly merged?: readonly { readonly gearing: Gearing; readonly sense: 1 | -1 }[];
  /** Whether it is geared to the second motor. */
  readonly onSecondDrive?: boolean;
}

/**
 * A mechanism, as plain data. Everything is in the world frame in the home configuration, where
 * the drive angle and all joint angles are zero. One turn of the drive is one cycle.
 */
export interface Linkage {
  /** The id of each link. */
  readonly links: readonly string[];
  readonly joints: readonly Joint[];
  /** The index of the link that stands still. */
  readonly ground: number;
  /** The index of the joint that the motor turns. */
  readonly drive: number;
  /** That of a second motor's joint, which turns on its own. */
  readonly secondDrive?: number;
  readonly tool: { readonly link: number; readonly pose: Pose };
}

/** The indices of the joints on a link. */
export function jointsOf(linkage: Linkage, link: number): number[] {
  return linkage.joints.flatMap((joint, index) => (joint.links.includes(link) ? [index] : []));
}

/** `jointsOf` for all links, in one pass. */
export function jointsByLink({ links, joints }: Linkage): number[][] {
  const lists = links.map((): number[] => []);
  joints.forEach((joint, index) => joint.links.forEach((link) => lists[link].push(index)));
  return lists;
}

/** The largest distance between two of the hinges and the tool, at home. */
export function acrossAtHome({ joints, tool }: Linkage): number {
  return diameter([tool.pose.position, ...joints.map(({ axis }) => axis.point)]);
}

/** Whether the linkage is one closed chain in which joint i leads from link i to the next link. */
export function isSingleLoop({ links, joints }: Linkage): boolean {
  return (
    links.length === joints.length &&
    joints.every(({ links: [from, to] }, index) => from === index && to === (index + 1) % links.length)
  );
}

/** Whether a link belongs to the rail of a scissor. */
export const isRail = ({ links }: Linkage, link: number): boolean => links[link].startsWith('rail');

/** Axes this near to one plane, as a share of their loop's size, are in it but for rounding. */
const COPLANAR = 1e-7;

/** Neighbouring axes of a planar or spherical loop are parallel or meet. Those of a Bennett linkage are skew. */
export function canLieFlat(loop: Linkage): boolean {
  const tolerance = COPLANAR * acrossAtHome(loop);
  const skew = (a: Line, b: Line): number => dot(subtract(b.point, a.point), cross(a.direction, b.direction));
  const axes = loop.joints.map(({ axis }) => axis);
  return axes.every((axis, i) => Math.abs(skew(axis, axes[(i + 1) % axes.length])) <= tolerance);
}

/** A planar or spherical loop of four joints, other than a scissor of one cell. */
export const isFourBarLoop = (linkage: Linkage): boolean =>
  linkage.joints.length === 4 && isSingleLoop(linkage) && !isRail(linkage, 1) && canLieFlat(linkage);

/** A Bennett linkage or a 6R loop, whose bars can be straight and need not reach the tool. */
export const isSpatialLoop = (linkage: Linkage): boolean =>
  isSingleLoop(linkage) && !isRail(linkage, 1) && !isFourBarLoop(linkage);

/** Whether one motor turns every joint once a cycle. */
export function isGeared({ joints, secondDrive }: Linkage): boolean {
  return secondDrive === undefined && joints.every(({ slides, merged, law }) => !slides && !merged && !law);
}

/** Whether its joints follow laws, as a four-bar's do. */
export const hasLaws = ({ joints }: Linkage): boolean => joints.some(({ law }) => law);

export const hasBalls = ({ joints }: Linkage): boolean => joints.some(({ ball }) => ball);
