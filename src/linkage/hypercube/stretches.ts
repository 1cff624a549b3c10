/* Two chains of one motion, cut at the links that they share. */
import type { CubeJoint } from '../../motion/factoring/cube/cube';
import { coefficientSizes, difference, worstError } from '../../motion/factoring/residual';
import { expandChain } from '../../motion/motion-polynomial';
import { type ChainJoint, fromFarSide, jointOf, mergeJoints } from './chain-joint';

/** From one shared link to the next. Both sides lead towards the tool; where they are the same, `second` is empty. */
export interface Stretch {
  readonly first: readonly ChainJoint[];
  readonly second: readonly ChainJoint[];
}

/** Links of two members of a family are one if their motions agree within this, relative to each coefficient. */
const SAME_LINK = 1e-10;

/** `size` is that of the motion. Neighbours on one axis are merged. */
export function stretchesOf(
  first: readonly CubeJoint[],
  second: readonly CubeJoint[],
  size: number,
): Stretch[] {
  const stretches: Stretch[] = [];
  let start = 0;
  for (let end = 1; end <= first.length; end++) {
    if (end < first.length && !endTogether(first.slice(0, end), second.slice(0, end))) continue;
    const [out, back] = [first, second].map((way) => jointsAlong(way.slice(start, end), size));
    const last = stretches.at(-1);
    if (ringOf({ first: out, second: back }, size).length > 0) stretches.push({ first: out, second: back });
    else if (last?.second.length !== 0) stretches.push({ first: out, second: [] });
    else stretches.splice(-1, 1, { first: mergeJoints([...last.first, ...out], size), second: [] });
    start = end;
  }
  return stretches.filter((stretch) => stretch.first.length > 0);
}

export const jointsAlong = (way: readonly CubeJoint[], size: number): ChainJoint[] =>
  mergeJoints(
    way.map(({ factor }) => jointOf(factor)),
    size,
  );

function endTogether(first: readonly CubeJoint[], second: readonly CubeJoint[]): boolean {
  if (first.at(-1)?.to !== second.at(-1)?.to) return false;
  const [a, b] = [first, second].map((way) => expandChain(way.map(({ factor }) => factor)));
  return worstError(difference(a, b), coefficientSizes(a)) <= SAME_LINK;
}

/**
 * The joints round a stretch's loop. Where its two sides begin or end on one axis, the link there merely dangles
 * from the loop, and the ring has a joint fewer.
 */
export function ringOf({ first, second }: Stretch, size: number): ChainJoint[] {
  let ring = mergeJoints([...first, ...second.toReversed().map(fromFarSide)], size);
  while (ring.length > 1) {
    const turned = mergeJoints([...ring.slice(-1), ...ring.slice(0, -1)], size);
    if (turned.length === ring.length) break;
    ring = turned;
  }
  return ring;
}

const jointCount = (stretches: readonly Stretch[]): number =>
  stretches.reduce((count, { first, second }) => count + first.length + second.length, 0);

/** Whether the chains make one loop, with no joint in common and no link that dangles. */
export const isProperLoop = (stretches: readonly Stretch[], size: number): boolean =>
  stretches.length === 1 &&
  stretches[0].second.length > 0 &&
  ringOf(stretches[0], size).length === jointCount(stretches);
