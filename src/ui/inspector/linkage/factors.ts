import { scale } from '../../../geometry/vector';
import type { Gearing } from '../../../linkage/gearing';
import type { Linkage } from '../../../linkage/linkage';
import { spanningTree } from '../../../linkage/place';
import type { Factor } from '../../../motion/motion-polynomial';
import { factorOf } from '../../../motion/rotation-factor';
import { formatEditable } from '../../text/numbers';

interface JointFactor {
  readonly joint: number;
  readonly factor: Factor;
}

/** For each joint of the tool's link, the shortest chain from the ground that ends in it: two for a loop. */
export function chainsOf(linkage: Linkage): JointFactor[][] {
  function factorAt(joint: number, sense: number): JointFactor {
    const { axis, gearing } = linkage.joints[joint];
    return {
      joint,
      factor: factorOf({ axis: { ...axis, direction: scale(axis.direction, sense) }, root: gearing }),
    };
  }
  const reaching = new Map<number, JointFactor[]>([[linkage.ground, []]]);
  for (const { joint, parent, child, sense } of spanningTree(linkage))
    reaching.set(child, [...(reaching.get(parent) ?? []), factorAt(joint, sense)]);

  return linkage.joints.flatMap(({ links: [first, second] }, joint) => {
    if (first !== linkage.tool.link && second !== linkage.tool.link) return [];
    const [from, sense] = second === linkage.tool.link ? [first, 1] : [second, -1];
    return [[...(reaching.get(from) ?? []), factorAt(joint, sense)]];
  });
}

/** The real quadratic that has a gearing as its root. */
export function normFactor([re, im]: Gearing): string {
  const linear = formatEditable(Math.abs(2 * re), 1);
  const middle = linear === '0' ? '' : ` ${re > 0 ? '−' : '+'} ${linear} t`;
  return `t²${middle} + ${formatEditable(re * re + im * im, 1)}`;
}
