/* The mechanism that a choice of factorizations names: assembled, checked against the motion, and measured. */
import { ONE, scaled, times, toPose } from '../../../geometry/dual-quaternion';
import { IDENTITY_POSE } from '../../../geometry/pose';
import { angleBetween } from '../../../geometry/quaternion';
import { distance, length } from '../../../geometry/vector';
import { closureError } from '../../../linkage/closure';
import { driveAngleAt, jointRate, peakRate } from '../../../linkage/gearing';
import { assembleChains, assembleCube, type Assembly } from '../../../linkage/hypercube/assemble';
import { withHomeAt } from '../../../linkage/hypercube/home';
import { type Mobility, mobilityOf } from '../../../linkage/hypercube/mobility';
import { nameOf } from '../../../linkage/hypercube/naming';
import { isProperLoop, type Stretch, stretchesOf } from '../../../linkage/hypercube/stretches';
import { acrossAtHome, isGeared, type Linkage } from '../../../linkage/linkage';
import { type LoopVariety, varietyOf } from '../../../linkage/loop/chain-pairs';
import { type Detail, type Figures, measureLoop, SAMPLES_PER_TURN } from '../../../linkage/loop/figures';
import { closeLoop, loopLength } from '../../../linkage/loop/loop';
import { cycleAngles, isInSight, placer, toolPose } from '../../../linkage/place';
import { moveLinkage } from '../../../linkage/transform';
import { byLaw } from '../../../linkage/ungeared/travel';
import { type CubeJoint, wayThrough } from '../../../motion/factoring/cube/cube';
import { evaluateAtPhase } from '../../../motion/motion-polynomial';
import { costOf, POINTLIKE, SINGULAR } from '../../poses/loops/candidate';
import { CHECKED_ANGLES } from '../../scissor/candidate';
import type { LoopCandidate, MechanismCandidate } from '../../solution';
import type { FactorsChoice } from '../choice';
import { type Stock, wayOf } from './stock';

export interface Mechanism {
  readonly candidate: (LoopCandidate | MechanismCandidate) & { readonly choice: FactorsChoice };
  readonly mobility: Mobility;
  /** Of a loop of turning joints with one degree of freedom: the least `singularityMargin` of its cycle. */
  readonly margin?: number;
}

/** Beyond this miss, in widths of the linkage or in radians, the factors are degenerate and no mechanism is shown. */
const MOST_MISS = 1e-8;

/** Roots that have moved by less than this share of their size are the same, and the choice stays as it is. */
const UNMOVED = 1e-9;

/** Undefined if the choice does not fit the motion, or names a degenerate member of its family. */
export function realiseFactors(stock: Stock, picked: FactorsChoice, detail: Detail): Mechanism | undefined {
  const ways = picked.chains.map((chain) => wayOf(stock, chain));
  if (!ways.every((way) => way !== undefined)) return undefined;
  const choice = { ...picked, roots: rootsFor(stock, picked) };
  if (choice.whole) {
    const cube = stock.cubeAt(choice.chains[0].shifts);
    const lit = cube && choice.chains.map(({ order }) => wayThrough(cube, order));
    return lit && mechanismOf(stock, choice, assembleCube(cube, lit, stock), 'whole mechanism');
  }
  const stretches = stretchesOf(ways[0], ways.at(-1) ?? ways[0], stock.size);
  if (stretches.length === 0) return undefined;
  const assembly = assembleChains(stretches, stock);
  const proper = isProperLoop(stretches, stock.size);
  const oneCube = new Set(choice.chains.map(({ shifts }) => stock.cubeAt(shifts))).size === 1;
  const variety = proper && oneCube ? varietyFor(assembly, ways) : undefined;
  return (
    (variety && loopOf(stock, choice, stretches[0], variety, detail)) ??
    mechanismOf(stock, choice, assembly, nameOf(stretches, stock.size), proper ? detail : undefined)
  );
}

function rootsFor({ roots, time }: Stock, { roots: before }: FactorsChoice): FactorsChoice['roots'] {
  const unmoved =
    before?.length === roots.length &&
    roots.every(([re, im], k) => Math.hypot(re - before[k][0], im - before[k][1]) <= UNMOVED * time);
  return unmoved ? before : roots;
}

/** For a spatial loop of four or six plain hinges, out of one cube. */
function varietyFor(
  { linkage, layout }: Assembly,
  [first, second]: readonly (readonly CubeJoint[])[],
): LoopVariety | undefined {
  const plain = layout.kind === 'spatial' && isGeared(linkage) && linkage.joints.length === 2 * first.length;
  if (!plain || first.length > 3) return undefined;
  // Equal norm factors are told apart by their turn.
  const labelled = (way: readonly CubeJoint[]): number[] =>
    way.map(
      ({ norm }, place) => norm + way.length * way.slice(0, place).filter((j) => j.norm === norm).length,
    );
  return varietyOf(labelled(first), labelled(second));
}

function loopOf(
  stock: Stock,
  choice: FactorsChoice,
  { first, second }: Stretch,
  variety: LoopVariety,
  detail: Detail,
): Mechanism | undefined {
  const linkage = closeLoop(first, second, IDENTITY_POSE);
  const figures = figuresOf(linkage, stock, detail);
  const miss = worstMiss(stock, { linkage, driveRoot: first[0].root });
  if (!(figures.margin >= SINGULAR && miss <= MOST_MISS)) return undefined;
  return {
    candidate: {
      kind: 'loop',
      name: variety === 'Bennett' ? 'Bennett linkage' : '6R loop',
      variety,
      choice: { ...choice, home: undefined },
      linkage: moveLinkage(stock.home, linkage),
      stops: [],
      miss,
      figures,
      cost: costOf(figures, undefined, stock.size),
    },
    mobility: { finite: 1, instantaneous: 1, regularAngle: 0 },
    margin: figures.margin,
  };
}

/** With `detail`, it is a proper loop, which is measured as such if it can be. */
function mechanismOf(
  stock: Stock,
  choice: FactorsChoice,
  assembly: Assembly,
  name: string,
  detail?: Detail,
): Mechanism | undefined {
  const miss = worstMiss(stock, assembly);
  if (!(miss <= MOST_MISS)) return undefined;
  const asked = isInSight(assembly.linkage, choice.home ?? 0) ? (choice.home ?? 0) : 0;
  const mobility = mobilityOf(withHomeAt(assembly.linkage, asked));
  const home = asked + mobility.regularAngle;
  const linkage = withHomeAt(assembly.linkage, home);
  const turns = linkage.joints.every(({ slides }) => !slides);
  const measured = detail && turns && mobility.finite === 1 ? figuresOf(linkage, stock, detail) : undefined;
  const figures = { across: measured?.across ?? acrossAtHome(linkage), speedRatio: speedRatioOf(linkage) };
  const ranked: Figures = {
    ...figures,
    travel: measured?.travel ?? stock.size,
    margin: Math.max(measured?.margin ?? 1, SINGULAR),
  };
  return {
    candidate: {
      kind: 'mechanism',
      name,
      layout: assembly.layout.kind,
      choice: { ...choice, home: home || undefined },
      linkage: moveLinkage(stock.home, linkage),
      stops: [],
      miss,
      figures,
      mobility: mobility.finite,
      cost: costOf({ ...ranked, across: Math.max(figures.across, stock.size) }, undefined, stock.size),
    },
    mobility,
    margin: measured?.margin,
  };
}

/** A spherical motion that was rounded has loops as small as its rounding, whose margin is no margin at all. */
function figuresOf(loop: Linkage, { size }: Stock, detail: Detail): Figures {
  const figures = measureLoop(loop, size, detail);
  return loopLength(loop) >= POINTLIKE * size ? figures : { ...figures, margin: 0 };
}

/** Sampled, as merged joints have no formula for it. Sliders have no bound, and are left out. */
function speedRatioOf(linkage: Linkage): number {
  const angles = cycleAngles(linkage, SAMPLES_PER_TURN.fine);
  const peaks = linkage.joints.map((joint) => {
    if (joint.slides) return 1;
    if (!joint.merged) return peakRate(joint.gearing);
    return Math.max(...angles.map((angle) => Math.abs(byLaw(jointRate, joint, angle))));
  });
  return Math.max(...peaks);
}

function worstMiss({ chain, size }: Stock, { linkage, driveRoot }: Omit<Assembly, 'layout'>): number {
  const place = placer(linkage);
  const width = Math.max(size, acrossAtHome(linkage));
  const misses = CHECKED_ANGLES.map((angle) => {
    const phase = driveAngleAt(driveRoot, angle);
    const wanted = toPose(chain.map((h) => evaluateAtPhase([scaled(h, -1), ONE], phase)).reduce(times));
    if (!wanted) return 0;
    const placement = place(angle);
    const tool = toolPose(linkage, placement);
    // Near a slider's escape everything is far off, and rounded accordingly.
    const reach = Math.max(width, ...placement.map(({ position }) => length(position)));
    return Math.max(
      distance(tool.position, wanted.position) / reach,
      angleBetween(tool.quaternion, wanted.quaternion),
      closureError(linkage, placement, angle, reach),
    );
  });
  return Math.max(...misses);
}
