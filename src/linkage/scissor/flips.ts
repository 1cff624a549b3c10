/*
 * The scissor of Li, Schicho and Schröcker, "Kempe's Universality Theorem for Rational Space Curves" (2018),
 * section 4.4. Beside the open chain runs a second one, the rail, and a rung joins the two at every link. Each
 * cell of two rungs, a chain joint and a rail joint is a Bennett flip, so one rung, the seed, determines the rest.
 */
import { conjugate } from '../../geometry/dual-quaternion';
import { bennettFlip } from '../../motion/bennett-flip';
import type { Factor } from '../../motion/motion-polynomial';
import { factorOf, type Rotation, rotationOf } from '../../motion/rotation-factor';

export interface Seed extends Rotation {
  /** Which rung it is: 0 on the ground, up to the number of the chain's joints at the tool. */
  readonly rung: number;
}

/** Cell i has the joints rungs[i], chain[i], rungs[i + 1] and rail[i]. A rung leads from the rail to the chain. */
export interface Ladder {
  readonly chain: readonly Rotation[];
  readonly rail: readonly Rotation[];
  readonly rungs: readonly Rotation[];
}

/** Undefined if a flip degenerates, as when the seed has the norm of one of the chain's joints. */
export function growLadder(chain: readonly Rotation[], seed: Seed): Ladder | undefined {
  const rail = new Array<Factor>(chain.length);
  const rungs = new Array<Factor>(chain.length + 1).fill(factorOf(seed));
  for (let cell = seed.rung; cell < chain.length; cell++) {
    const flipped = bennettFlip(rungs[cell], factorOf(chain[cell]));
    if (!flipped) return undefined;
    [rail[cell], rungs[cell + 1]] = flipped;
  }
  for (let cell = seed.rung - 1; cell >= 0; cell--) {
    // m h = k m' is the same as h m'* = m* k.
    const flipped = bennettFlip(factorOf(chain[cell]), conjugate(rungs[cell + 1]));
    if (!flipped) return undefined;
    [rungs[cell], rail[cell]] = [conjugate(flipped[0]), flipped[1]];
  }
  const [railJoints, rungJoints] = [rotationsOf(rail, (cell) => chain[cell]), rotationsOf(rungs, () => seed)];
  return railJoints && rungJoints && { chain, rail: railJoints, rungs: rungJoints };
}

/** A flip hands each norm on unchanged, so the roots are taken from their source and not from the rounded factor. */
function rotationsOf(
  factors: readonly Factor[],
  source: (index: number) => Rotation,
): Rotation[] | undefined {
  const rotations: Rotation[] = [];
  for (const [index, factor] of factors.entries()) {
    const axis = rotationOf(factor)?.axis;
    if (!axis) return undefined;
    rotations.push({ axis, root: source(index).root });
  }
  return rotations;
}
