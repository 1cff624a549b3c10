/* The mechanisms that are offered unasked. */
import { ORIGIN } from '../../../geometry/vector';
import { isCrank, jointOf } from '../../../linkage/hypercube/chain-joint';
import { layoutOf } from '../../../linkage/hypercube/layout';
import { isProperLoop, jointsAlong, stretchesOf } from '../../../linkage/hypercube/stretches';
import type { Detail } from '../../../linkage/loop/figures';
import { farthestFrom } from '../../../math/complex';
import { seededRandom } from '../../../math/random';
import type { Stepwise } from '../../../math/stepwise';
import type { CubeJoint } from '../../../motion/factoring/cube/cube';
import { distinctOrders } from '../../../motion/root-orders';
import { EXACT } from '../../poses/loops/candidate';
import { type FactorsChoice, MOST_CUBE_FACTORS, type PickedChain } from '../choice';
import { type Mechanism, realiseFactors } from './candidate';
import { isBounded, type Stock, wayOf } from './stock';

/** A loop with more joints than these has a second degree of freedom. */
const MOST_JOINTS = { spatial: 7, planar: 4, spherical: 4 };

/** So many loops are measured, those with the fewest joints first, and so many are offered. */
const [MOST_MEASURED, MOST_OFFERED] = [24, 9];

/** Of a family: so many members are paired, and this is the grid of their shifts, on which no two are close. */
const [MEMBERS, SHIFT_GRID] = [3, [-1, -0.5, 0.5, 1]];

/** A spatial loop that comes closer than this to a singular position is left to a scissor, unless it is picked. */
const STEADY = 1e-5;

/** So is one of more than this many sizes of the motion across. */
const SPRAWLING = 100;

interface Way {
  readonly pick: PickedChain;
  readonly joints: readonly CubeJoint[];
  /** The number of joints once those on one axis have merged. */
  readonly count: number;
}

/** Whether one motor, turning fully, holds it and makes it perform the motion. */
export function isSound({ candidate, mobility, margin }: Mechanism, stock: Stock): boolean {
  const { linkage, miss, figures } = candidate;
  const { slides, merged } = linkage.joints[linkage.drive];
  // Every planar or spherical four-bar of a quadratic lies flat twice a cycle, as do the cells of a scissor.
  const foldsAnyway = candidate.kind === 'mechanism' && candidate.layout !== 'spatial';
  return (
    mobility.instantaneous === 1 &&
    !slides &&
    !merged &&
    miss <= EXACT &&
    (foldsAnyway || (margin ?? STEADY) >= STEADY) &&
    (figures.across <= SPRAWLING * stock.size || !isBounded(stock))
  );
}

/** The sound loops: those with the fewest joints first, and among them the best. */
export function* rankLoops(stock: Stock, detail: Detail): Stepwise<Mechanism[]> {
  const loops: Mechanism[] = [];
  for (const chains of properPairs(stock).slice(0, MOST_MEASURED)) {
    const loop = realiseFactors(stock, { kind: 'factors', chains }, detail);
    if (loop && isSound(loop, stock)) loops.push(loop);
    yield;
  }
  const joints = ({ candidate }: Mechanism): number => candidate.linkage.joints.length;
  const ranked = loops.sort((a, b) => joints(a) - joints(b) || a.candidate.cost - b.candidate.cost);
  // Loops that can have bodies are never crowded out.
  return ranked.filter(({ candidate }, place) => place < MOST_OFFERED || candidate.kind === 'loop');
}

/** For an unbounded motion with no sound loop: its whole mechanism, a loop and an open chain, the stiffest first. */
export function rankLooseMechanisms(stock: Stock, detail: Detail): Mechanism[] {
  const chains = [{ order: stock.order }, { order: stock.order.toReversed() }];
  const orders = stock.chain.length <= MOST_CUBE_FACTORS ? ordersOf(stock).length : 1;
  const choices: (FactorsChoice | false)[] = [
    { kind: 'factors', chains: chains.slice(0, 1) },
    orders > 1 && { kind: 'factors', chains },
    orders > 2 && { kind: 'factors', chains, whole: true },
  ];
  return choices
    .flatMap((choice) => (choice && realiseFactors(stock, choice, detail)) || [])
    .sort((a, b) => a.mobility.finite - b.mobility.finite);
}

const ordersOf = ({ order }: Stock): (readonly number[])[] =>
  distinctOrders(
    order.toSorted((a, b) => a - b),
    Infinity,
  ) ?? [];

/** Pairs of chains that close a loop short enough for one motor, the shortest first, with the driven chain first. */
function properPairs(stock: Stock): PickedChain[][] {
  if (stock.chain.length > MOST_CUBE_FACTORS) return [];
  const most = MOST_JOINTS[layoutOf(stock.chain.map(jointOf), ORIGIN, stock.size).kind];
  const ways = differentWays(stock);
  return ways
    .flatMap((first, index) =>
      ways
        .slice(index + 1)
        .flatMap((second) => (first.count + second.count <= most ? [[first, second]] : [])),
    )
    .filter(([a, b]) => isProperLoop(stretchesOf(a.joints, b.joints, stock.size), stock.size))
    .sort(([a, b], [c, d]) => a.count + b.count - c.count - d.count)
    .map(([a, b]) => (unevenness(stock, b) < unevenness(stock, a) ? [b.pick, a.pick] : [a.pick, b.pick]));
}

/** The logarithm of the fastest joint's speed with the motor at the foot of this chain. */
function unevenness({ roots, size }: Stock, { joints }: Way): number {
  const foot = jointsAlong(joints, size).at(0);
  const turning = roots.filter(([, im]) => im > 0);
  return foot && isCrank(foot) ? farthestFrom(foot.root, turning) : Infinity;
}

/** Factors on one axis commute, so the orders that only swap them give one chain. */
function differentWays(stock: Stock): Way[] {
  const ways = new Map<string, Way>();
  for (const shifts of membersOf(stock)) {
    for (const order of ordersOf(stock)) {
      const pick = shifts ? { order, shifts } : { order };
      const joints = wayOf(stock, pick);
      if (!joints) continue;
      const merged = jointsAlong(joints, stock.size);
      let taken = 0;
      const corners = merged.map((joint) => joints[(taken += 1 + joint.merged.length) - 1].to);
      const key = [shifts, corners].join(' ');
      if (!ways.has(key)) ways.set(key, { pick, joints, count: merged.length });
    }
  }
  return [...ways.values()];
}

function membersOf({ parameters, factoring }: Stock): (number[] | undefined)[] {
  const random = seededRandom(1);
  const member = (): number[] =>
    Array.from({ length: 3 * factoring.isDirection.length }, (_, place) =>
      parameters.includes(place) ? SHIFT_GRID[Math.floor(random() * SHIFT_GRID.length)] : 0,
    );
  return [undefined, ...Array.from({ length: parameters.length > 0 ? MEMBERS - 1 : 0 }, member)];
}
