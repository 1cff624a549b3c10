/*
 * All factorizations of a motion from one of them: Hegedüs, Schicho and Schröcker, "Factorization of Rational
 * Curves in the Study Quadric and Revolute Linkages" (2013), Theorem 11. A left factor of the motion depends only
 * on which factors of the norm it has taken, so those are the links, and the n! chains share n·2ⁿ⁻¹ joints.
 * Factors of equal norm cannot change places: where a norm factor repeats, the cube is a grid of fewer dimensions.
 */
import { bennettFlip } from '../../bennett-flip';
import type { Chain, Factor } from '../../motion-polynomial';
import type { RootOrder } from '../../root-orders';

export interface CubeJoint {
  /** Indices of links: the one nearer to the ground, and the one that has taken the norm factor `norm` once more. */
  readonly from: number;
  readonly to: number;
  readonly norm: number;
  readonly factor: Factor;
}

export interface Cube {
  /** For each link, how often it has taken each norm factor. The ground comes first and the tool last. */
  readonly links: readonly (readonly number[])[];
  /** By the link that it leaves, then by its norm factor. */
  readonly joints: readonly (readonly (CubeJoint | undefined)[])[];
}

/** `order` numbers the norm of each factor of the chain, from 0. Undefined if a flip degenerates. */
export function growCube(chain: Chain, order: RootOrder): Cube | undefined {
  const counts = Array.from(
    { length: Math.max(...order) + 1 },
    (_, norm) => order.filter((each) => each === norm).length,
  );
  const linksBelow = (norm: number): number => counts.slice(0, norm).reduce((n, count) => n * (count + 1), 1);
  const strides = counts.map((_, norm) => linksBelow(norm));
  const links = Array.from({ length: linksBelow(counts.length) }, (_, link) =>
    counts.map((count, norm) => Math.floor(link / strides[norm]) % (count + 1)),
  );
  const joints = links.map(() => counts.map((): CubeJoint | undefined => undefined));
  function join(from: number, norm: number, factor: Factor): void {
    const slides = isTranslation(chain[order.indexOf(norm)]);
    joints[from][norm] = {
      from,
      to: from + strides[norm],
      norm,
      factor: slides ? untwisted(factor) : factor,
    };
  }

  let top = 0;
  for (const [place, norm] of order.entries()) {
    join(top, norm, chain[place]);
    // The new joint is flipped down through every joint of the cube so far, and copies each as it passes.
    for (let link = top - 1; link >= 0; link--) {
      for (const joint of joints[link]) {
        const next = joint && joint.norm !== norm && joints[joint.to][norm];
        if (!next || links[link][norm] !== links[top][norm]) continue;
        const flipped = bennettFlip(joint.factor, next.factor);
        if (!flipped) return undefined;
        join(link, norm, flipped[0]);
        join(link + strides[norm], joint.norm, flipped[1]);
      }
    }
    top += strides[norm];
  }
  return { links, joints };
}

export const jointsOfCube = ({ joints }: Cube): CubeJoint[] =>
  joints.flat().filter((joint) => joint !== undefined);

/** The way from the ground that takes the norm factors in this order, as far as the cube has one. */
export function wayThrough({ joints }: Cube, order: RootOrder): CubeJoint[] {
  const way: CubeJoint[] = [];
  for (const norm of order) {
    const joint = joints[way.at(-1)?.to ?? 0][norm];
    if (!joint) break;
    way.push(joint);
  }
  return way;
}

export const chainThrough = (cube: Cube, order: RootOrder): Chain =>
  wayThrough(cube, order).map(({ factor }) => factor);

const isTranslation = (h: Factor): boolean => h[1] === 0 && h[2] === 0 && h[3] === 0;

/** Rounding leaves a flipped translation a trace of a turn. */
const untwisted = (h: Factor): Factor => [h[0], 0, 0, 0, 0, h[5], h[6], h[7]];
