import { scale } from '../geometry/vector';
import { type Chain, expandChain, type MotionPolynomial } from '../motion/motion-polynomial';
import { factorOf } from '../motion/rotation-factor';
import type { Linkage } from './linkage';
import { spanningTree } from './place';

/** The tool's displacement from home as a monic motion polynomial in t = cot(drive angle / 2). */
export function motionOf(linkage: Linkage): MotionPolynomial {
  return expandChain(chainToTool(linkage));
}

/** The factors of the joints on a shortest way from the ground to the tool. */
function chainToTool(linkage: Linkage): Chain {
  const chains = new Map<number, Chain>([[linkage.ground, []]]);
  for (const { joint, parent, child, sense } of spanningTree(linkage)) {
    const { axis, gearing } = linkage.joints[joint];
    const factor = factorOf({ axis: { ...axis, direction: scale(axis.direction, sense) }, root: gearing });
    chains.set(child, [...(chains.get(parent) ?? []), factor]);
  }
  return chains.get(linkage.tool.link) ?? [];
}
