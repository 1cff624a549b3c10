import type { Complex } from '../../math/complex';
import { type Ball, intoBall, outOfBall } from '../../geometry/ball';
import { length, unit } from '../../geometry/vector';
import { closureError } from '../../linkage/closure';
import { driveAngleAt, jointAngle } from '../../linkage/gearing';
import { acrossAtHome, type Linkage } from '../../linkage/linkage';
import { placer, toolPose } from '../../linkage/place';
import { assembleCrank, assembleScissor } from '../../linkage/scissor/assemble';
import { flatPositions } from '../../linkage/scissor/flat-positions';
import { growLadder, type Seed } from '../../linkage/scissor/flips';
import type { ScissorPlan } from '../../linkage/scissor/genes';
import { confine } from '../../linkage/scissor/seating';
import { shapeOf } from '../../linkage/scissor/shape';
import { spareRungs, withoutRungs } from '../../linkage/scissor/spare-rungs';
import { mapPoints } from '../../linkage/transform';
import type { OpenChain } from '../../motion/open-chain';
import type { ScissorCandidate } from '../solution';
import type { ScissorChoice } from './choice';
import type { ScissorProblem } from './problem';

/** The most by which a candidate may miss its task or fail to close, in radii of the task. */
const EXACT = 2e-10;

/** Axes closer than this, in radii or radians, have merged: the cell between them no longer holds. */
const COLLAPSED = 1e-5;

/** Uneven, so that no symmetry of a curve can hide an error between them. */
export const CHECKED_ANGLES = [0.37, 1.29, 2.41, 3.3, 4.57, 5.83];

/** A seed closer than this to a flat position at home would leave the motor no hold there. */
const FLAT_AT_HOME = 1e-4;

/** The candidate that a choice names; undefined if it does not fit the task or is unsound. */
export function realiseScissor(problem: ScissorProblem, choice: ScissorChoice): ScissorCandidate | undefined {
  const chain =
    choice.chain.length === problem.family.freedom ? problem.family.chainAt(choice.chain) : undefined;
  if (!chain) return undefined;
  if (chain.rotations.length === 1) return crank(problem, chain, choice);
  if (!choice.seed || choice.seed.rung > chain.rotations.length) return undefined;
  const { point, direction } = choice.seed.axis;
  const axis = confine(problem.layout, { point: intoBall(problem.ball, point), direction: unit(direction) });
  return scissor(problem, chain, { ...choice.seed, axis }, choice);
}

export function choiceOf({ choices, seed }: ScissorPlan, ball: Ball): ScissorChoice {
  return {
    kind: 'scissor',
    chain: choices,
    seed: { ...seed, axis: { ...seed.axis, point: outOfBall(ball, seed.axis.point) } },
  };
}

function scissor(
  problem: ScissorProblem,
  chain: OpenChain,
  seed: Seed,
  choice: ScissorChoice,
): ScissorCandidate | undefined {
  const { layout } = problem;
  const ladder = growLadder(chain.rotations, seed);
  if (!ladder) return undefined;
  const whole = assembleScissor(ladder, chain.tool, layout);
  const { cost, ...shape } = shapeOf(whole, layout);
  const miss = worstMiss(problem, chain, whole);
  const flat = layout.kind === 'spatial' ? [] : flatPositions(whole);
  if (!(miss <= EXACT && shape.thinnest > COLLAPSED && cost < Infinity)) return undefined;
  if (flat.some((angle) => Math.abs(Math.sin(angle / 2)) < FLAT_AT_HOME)) return undefined;

  const droppedRungs = layout.kind === 'spatial' && choice.dropSpareRungs ? spareRungs(whole) : [];
  return {
    kind: 'scissor',
    name: 'scissor',
    layout: layout.kind,
    choice,
    linkage: mapPoints(withoutRungs(whole, droppedRungs), (point) => outOfBall(problem.ball, point)),
    stops: stopsOf(problem, chain, whole),
    miss,
    figures: { ...shape, across: problem.ball.radius * acrossAtHome(whole) },
    cost,
    chainJoints: chain.rotations.length,
    flatPositions: flat,
    droppedRungs,
  };
}

function crank(
  problem: ScissorProblem,
  chain: OpenChain,
  choice: ScissorChoice,
): ScissorCandidate | undefined {
  const linkage = assembleCrank(chain.rotations[0], chain.tool);
  const miss = worstMiss(problem, chain, linkage);
  if (!(miss <= EXACT)) return undefined;
  return {
    kind: 'scissor',
    name: 'crank',
    layout: 'planar',
    choice: { ...choice, seed: undefined },
    linkage: mapPoints(linkage, (point) => outOfBall(problem.ball, point)),
    stops: stopsOf(problem, chain, linkage),
    miss,
    figures: {
      across: problem.ball.radius * acrossAtHome(linkage),
      reach: length(linkage.joints[0].axis.point),
      speedRatio: 1,
    },
    cost: 0,
    chainJoints: 1,
    flatPositions: [],
    droppedRungs: [],
  };
}

/** The chain's parameter at drive angle φ is re + im · cot(φ / 2), with this root. */
function driveRoot({ rotations }: OpenChain, { joints }: Linkage): Complex {
  const [[re, im], [gearRe, gearIm]] = [rotations[0].root, joints[Math.min(1, joints.length - 1)].gearing];
  return [re - (gearRe * im) / gearIm, im / gearIm];
}

function stopsOf({ stops = [] }: ScissorProblem, chain: OpenChain, linkage: Linkage): number[] {
  return stops.map((phase) => jointAngle(driveRoot(chain, linkage), phase));
}

function worstMiss(problem: ScissorProblem, chain: OpenChain, linkage: Linkage): number {
  const place = placer(linkage);
  const misses = [...CHECKED_ANGLES, ...stopsOf(problem, chain, linkage)].map((angle) => {
    const placement = place(angle);
    const phase = driveAngleAt(driveRoot(chain, linkage), angle);
    return Math.max(
      problem.missAt(phase, toolPose(linkage, placement)),
      closureError(linkage, placement, angle, 1),
    );
  });
  return Math.max(...misses);
}
