/* The loops of a fitted chain, with their misses and their place in the ranking. */
import { angleBetween } from '../../geometry/quaternion';
import { distance } from '../../geometry/vector';
import { chainPose } from '../../linkage/chain/timed-chain';
import { squaredMiss } from '../../linkage/fitting/metric';
import { misconductOf } from '../../linkage/fitting/detours';
import type { Detail } from '../../linkage/loop/figures';
import type { ChainLoopChoice, Through } from '../chain/choice';
import { loopsOfChain } from '../chain/loops';
import type { LoopCandidate, PoseFit } from '../solution';
import { chainOf, type FitProblem } from './problem';

export type FittedLoop = LoopCandidate & { readonly choice: ChainLoopChoice; readonly fit: PoseFit };

/** Of the logarithm of the miss in a loop's cost: a fit 10 % closer is worth a machine 2.6 times the size. */
const CLOSENESS = 20;

/** Misses below this share of the poses' radius are lost in the making of a machine, and earn little more. */
export const NEGLIGIBLE = 1e-3;

/** Four joints in place of six are worth a miss this many times as large. */
export const BENNETT_ALLOWANCE = 1.2;

/** The sound loops of a chain, or only the one with the given `orders`, best first. */
export function fittedLoops(
  problem: FitProblem,
  through: Through,
  detail: Detail,
  orders?: ChainLoopChoice['orders'],
): FittedLoop[] {
  const { task, ball, goal, targetOf } = problem;
  const chain = chainOf(problem, through);
  if (!chain) return [];
  const misses = task.poses.map(({ position, quaternion }, index) => {
    const [tool, target] = [chainPose(through, through.phases[index]), targetOf[index]];
    const carried = chainPose(chain, chain.phases[target]);
    return {
      metric: ball.radius * Math.sqrt(squaredMiss(goal.targets[target], carried, goal.leverage)),
      distance: distance(tool.position, position),
      angle: angleBetween(tool.quaternion, quaternion),
    };
  });
  const rootMeanSquare = Math.hypot(...misses.map(({ metric }) => metric)) / Math.sqrt(misses.length);
  const allowance = chain.rotations.length === 2 ? BENNETT_ALLOWANCE : 1;
  const looseness =
    Math.log((rootMeanSquare / ball.radius + NEGLIGIBLE + goal.slack) / allowance) +
    misconductOf(chain, goal);
  return loopsOfChain(problem, through, detail, orders)
    .flatMap(({ choice, cost, ...loop }) =>
      choice.kind === 'chain-loop'
        ? { ...loop, choice, cost: cost + CLOSENESS * looseness, fit: { misses, rootMeanSquare } }
        : [],
    )
    .filter(({ cost }) => Number.isFinite(cost))
    .sort((a, b) => a.cost - b.cost);
}
