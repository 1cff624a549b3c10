import { scale } from '../geometry/vector';
import { expandChain, type Factor, type MotionPolynomial } from '../motion/motion-polynomial';
import { factorOf } from '../motion/rotation-factor';
import { isSingleLoop, type Linkage } from './linkage';
import { spanningTree } from './place';

export interface JointFactor {
  readonly joint: number;
  readonly factor: Factor;
}

/** The tool's displacement from home as a monic motion polynomial in t = cot(drive angle / 2). */
export function motionOf(linkage: Linkage): MotionPolynomial {
  return expandChain(shortestChain(linkage).map(({ factor }) => factor));
}

/** Factorizations of `motionOf`, from the ground to the tool: both sides of a loop, or else the shortest way. */
export function chainsToTool(linkage: Linkage): JointFactor[][] {
  const shortest = shortestChain(linkage);
  if (!isSingleLoop(linkage)) return [shortest];
  return [shortest, shortestChain(linkage, shortest[0].joint)];
}

function shortestChain(linkage: Linkage, without = -1): JointFactor[] {
  // A joint from the ground to itself leads nowhere, and leaves the others their indices.
  const dead = [linkage.ground, linkage.ground] as const;
  const joints = linkage.joints.map((joint, index) =>
    index === without ? { ...joint, links: dead } : joint,
  );
  const chain: JointFactor[] = [];
  let link = linkage.tool.link;
  for (const { joint, parent, child, sense } of spanningTree({ ...linkage, joints }).toReversed()) {
    if (child !== link) continue;
    const { axis, gearing } = joints[joint];
    const factor = factorOf({ axis: { ...axis, direction: scale(axis.direction, sense) }, root: gearing });
    chain.unshift({ joint, factor });
    link = parent;
  }
  return chain;
}
