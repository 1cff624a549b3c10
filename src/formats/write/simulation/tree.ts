/* Where a simulator's tree is cut from a linkage's loops. */
import type { Linkage } from '../../../linkage/linkage';
import { spanningTree, type TreeEdge } from '../../../linkage/place';

export const drivesOf = ({ drive, secondDrive }: Linkage): number[] =>
  secondDrive === undefined ? [drive] : [drive, secondDrive];

/** A cut joint can take no motor, and is closed as a hinge. So drives and sliders are the first to stay in the tree. */
export function cutJoints(linkage: Linkage): number[] {
  const { links, joints } = linkage;
  const sliders = [...joints.keys()].filter((joint) => joints[joint].slides);
  const shortest = spanningTree(linkage).map(({ joint }) => joint);
  let group = [...links.keys()];
  const cuts = [...new Set([...drivesOf(linkage), ...sliders, ...shortest, ...joints.keys()])].filter(
    (joint) => {
      const [kept, merged] = joints[joint].links.map((link) => group[link]);
      group = group.map((member) => (member === merged ? kept : member));
      return kept === merged;
    },
  );
  return cuts.sort((a, b) => a - b);
}

export function treeWithout(linkage: Linkage, cuts: readonly number[]): TreeEdge[] {
  // A joint from the ground to itself leads nowhere, and leaves the others their indices.
  const links = [linkage.ground, linkage.ground] as const;
  const joints = linkage.joints.map((joint, index) => (cuts.includes(index) ? { ...joint, links } : joint));
  return spanningTree({ ...linkage, joints });
}
