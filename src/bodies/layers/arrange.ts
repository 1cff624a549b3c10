/*
 * Dynamic programming over the links, from the far end of the linkage to the ground. What can be added to a stack
 * depends mostly on how its waiting hinges can be reached, so only the cheapest few stacks of each such kind are
 * kept. One kind has a waiting hinge on either face. A scissor's next cell can always be wrapped round that, as a U
 * and a crankshaft, which gives the same kind again: so the search never runs dry on a scissor.
 */
import { jointsOf, type Linkage } from '../../linkage/linkage';
import { spanningTree } from '../../linkage/place';
import { cheapest } from '../../math/minimise';
import type { Stepwise } from '../../math/stepwise';
import type { Drawing } from './drawing';
import { formsOf, spotsOf } from './forms';
import { insertions, type Layering } from './insert';
import { facesOf, kindOf, type Prospect } from './kinds';
import type { Spot, Stack } from './stack';

/** How many kinds of each prospect are kept. */
const KINDS_KEPT: Readonly<Record<Prospect, number>> = { wrappable: Infinity, 'pen-free': 40, other: 24 };
/** How many stacks of a kind are kept. Long linkages get one. */
const [STACKS_KEPT, LONG] = [2, 30];

interface Rivals {
  readonly prospect: Prospect;
  /** Cheapest first. */
  readonly layerings: readonly Layering[];
}

/**
 * The cheapest stack with both the motor's hub and the load on a face, with the motor's alone, with the load alone
 * and with neither, in this order and as far as they are found. Failing all, the links are merely piled up.
 */
export function* arrange(drawing: Drawing): Stepwise<Stack[]> {
  const { linkage, hinges } = drawing;
  const order = orderOfLinks(linkage);
  const kept = order.length < LONG ? STACKS_KEPT : 1;
  let layerings: Layering[] = [{ stack: [], cost: 0 }];
  let ports: Spot[] = [];
  for (const link of order) {
    const forms = formsOf(drawing, link);
    const own = jointsOf(linkage, link).map((joint) => hinges[joint]);
    const waiting = [...ports, ...own].filter((hinge) => ports.includes(hinge) !== own.includes(hinge));
    const kinds = new Map<string, Rivals>();
    for (const layering of layerings) {
      for (const grown of insertions(drawing, layering, forms, ports)) {
        const { name, prospect } = kindOf(drawing, grown.stack, waiting);
        const rivals = kinds.get(name)?.layerings ?? [];
        // A stack and its mirror image are of one kind and one cost.
        if (rivals.some(({ cost }) => Math.fround(cost) === Math.fround(grown.cost))) continue;
        kinds.set(name, { prospect, layerings: [...rivals, grown].sort(byCost).slice(0, kept) });
      }
      yield;
    }
    layerings = survivors([...kinds.values()]);
    ports = waiting;
  }

  const demerit = ({ stack }: Layering): number => {
    const { motor, load } = facesOf(drawing, stack);
    return (motor === 0 ? 2 : 0) + (load === 0 ? 1 : 0);
  };
  const ranked = layerings.sort((a, b) => demerit(a) - demerit(b) || byCost(a, b));
  const best = ranked.filter((layering, i) => i === 0 || demerit(layering) > demerit(ranked[i - 1]));
  if (best.length > 0) return best.map(({ stack }) => stack);
  return [[drawing.loadPlate, ...order.map((link) => drawing.plate(link, spotsOf(drawing, link)))]];
}

const byCost = (a: Layering, b: Layering): number => a.cost - b.cost;

function survivors(kinds: readonly Rivals[]): Layering[] {
  const room = { ...KINDS_KEPT };
  return kinds
    .toSorted((a, b) => byCost(a.layerings[0], b.layerings[0]))
    .flatMap(({ prospect, layerings }) => (room[prospect]-- > 0 ? layerings : []));
}

/** Loops are closed as early as can be, which keeps few hinges waiting. */
function orderOfLinks(linkage: Linkage): number[] {
  const start = spanningTree(linkage).at(-1)?.child ?? linkage.ground;
  const loose = new Set(spanningTree(linkage, start).map(({ child }) => child));
  const placed = new Set([start]);
  const jointsToPlaced = (link: number): number =>
    linkage.joints.filter(({ links }) => links.includes(link) && links.some((other) => placed.has(other)))
      .length;
  for (;;) {
    const next = cheapest(loose, (link) => -jointsToPlaced(link));
    if (next === undefined) return [...placed];
    loose.delete(next);
    placed.add(next);
  }
}
