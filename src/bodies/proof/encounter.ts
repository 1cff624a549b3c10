import { type Line, placeNearest, pointAlong } from '../../geometry/line';
import { closestShares } from '../../geometry/segment';
import { add, distance, ORIGIN, scale, type Vec3 } from '../../geometry/vector';
import type { Linkage } from '../../linkage/linkage';
import { spanningTree } from '../../linkage/place';
import { cheapest } from '../../math/minimise';
import { type Bodies, type BodyRef, type Capsule, capsuleOf } from '../bodies';
import type { BodyPair } from '../clearance';
import { pairsKeptApart } from '../pairs';

/** A joint on the way between two links. Its axis is reversed where the way passes it backwards. */
interface Pivot {
  readonly joint: number;
  readonly axis: Line;
}

/** Two capsules that must stay apart, seen from one of them: it stands still and the other moves. */
export interface Encounter {
  readonly pair: BodyPair;
  readonly still: Capsule;
  readonly moving: Capsule;
  /** The fewest joints that lead from the moving capsule back to the still one. */
  readonly chain: readonly Pivot[];
  /** The direction of the chain's last axis, which stands still too. */
  readonly spindle: Vec3;
  /** No axis of the chain ever differs from ± `spindle` by more. Zero for one joint, and in a planar linkage. */
  readonly splay: number;
}

/** A pin within `rounding` of its axis looks the same from both of its links, which saves a joint in its chains. */
export function encountersOf(linkage: Linkage, bodies: Bodies, rounding: number): Encounter[] {
  const chains = linkage.links.map((_, link) => chainsTo(linkage, link));

  function carriers(ref: BodyRef): readonly number[] {
    const { from, to, link } = capsuleOf(bodies, ref);
    if (ref.kind === 'bar') return [link];
    const { axis, links } = linkage.joints[ref.index];
    const onAxis = (end: Vec3): boolean =>
      distance(end, pointAlong(axis, placeNearest(axis, end))) <= rounding;
    return links.includes(link) && onAxis(from) && onAxis(to) ? links : [link];
  }

  return pairsKeptApart(linkage, bodies).map((pair): Encounter => {
    const views = seenBetterFromSecond(capsuleOf(bodies, pair[0]), capsuleOf(bodies, pair[1]))
      ? pair.toReversed()
      : pair;
    const [stillLinks, movingLinks] = views.map(carriers);
    const ways = stillLinks.flatMap((still) => movingLinks.map((moving) => chains[still].get(moving)));
    const chain = cheapest(ways, (way) => way?.length ?? Infinity);
    const [still, moving] = views.map((ref) => capsuleOf(bodies, ref));
    if (!chain) {
      throw new RangeError(
        `No joints lead from ${linkage.links[still.link]} to ${linkage.links[moving.link]}.`,
      );
    }
    return {
      pair,
      still,
      moving,
      chain,
      spindle: chain.at(-1)?.axis.direction ?? ORIGIN,
      splay: splayOf(chain),
    };
  });
}

/**
 * Where one capsule's end faces the other's side, as at most pins, the direction between them is steadier when
 * the side stands still. Either view gives a true bound; the steadier one gives it in far fewer steps.
 */
function seenBetterFromSecond(first: Capsule, second: Capsule): boolean {
  const [onFirst, onSecond] = closestShares(first.from, first.to, second.from, second.to);
  return Math.abs(onSecond - 0.5) < Math.abs(onFirst - 0.5);
}

/** For each link, the shortest chain from it to `root`. */
function chainsTo(linkage: Linkage, root: number): Map<number, readonly Pivot[]> {
  const chains = new Map<number, readonly Pivot[]>([[root, []]]);
  for (const { joint, parent, child, sense } of spanningTree(linkage, root)) {
    const { point, direction } = linkage.joints[joint].axis;
    const pivot = { joint, axis: { point, direction: scale(direction, sense) } };
    chains.set(child, [pivot, ...(chains.get(parent) ?? [])]);
  }
  return chains;
}

/** Successive axes share a link, so they keep the angle that they have at home. */
function splayOf(chain: readonly Pivot[]): number {
  let splay = 0;
  for (let i = 1; i < chain.length; i++) {
    const [a, b] = [chain[i - 1].axis.direction, chain[i].axis.direction];
    splay += Math.min(distance(a, b), distance(add(a, b), ORIGIN));
  }
  return splay;
}
