import type { Line } from '../geometry/line';
import type { Pose } from '../geometry/pose';
import { diameter } from '../geometry/vector';
import type { Gearing } from './gearing';

/** A revolute joint. Its second link turns right-handedly about the axis, as seen from its first. */
export interface Joint {
  readonly id: string;
  /** Indices into the linkage's `links`. */
  readonly links: readonly [number, number];
  /** At home. Its `point` is where the hinge sits unless bodies move it. */
  readonly axis: Line;
  readonly gearing: Gearing;
}

/**
 * A mechanism with one motor, as plain data. Everything is in the world frame in the home configuration, where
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

/** A Bennett linkage or a 6R loop, whose bars can be straight and need not reach the tool. */
export const isSpatialLoop = (linkage: Linkage): boolean => isSingleLoop(linkage) && !isRail(linkage, 1);
