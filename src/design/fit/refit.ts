import type { TimedChain } from '../../linkage/chain/timed-chain';
import { squaredMiss } from '../../linkage/fitting/metric';
import { MET, settle } from '../../linkage/fitting/stages';
import type { Detail } from '../../linkage/loop/figures';
import { anglesRoundTurn, TURN } from '../../math/angle';
import type { ChainLoopChoice } from '../chain/choice';
import type { PosesTask } from '../poses/task';
import type { LoopCandidate } from '../solution';
import { fittedLoops } from './loops';
import { chainOf, fitProblem, ontoHeld, recordOf } from './problem';

/** A drag gets a few rounds for each frame, and what they leave undone is taken up by the next. */
const REFIT = { rounds: { rough: 8, fine: 30 }, stall: 1e-4 };

/** A fit stays where it is unless moving gains this share of its cost. */
const WORTH_MOVING = 1e-4;

/** The loop that a choice names, fitted anew from there to poses that have moved a little. */
export function refit(
  task: PosesTask,
  { through, orders }: ChainLoopChoice,
  detail: Detail,
): LoopCandidate | undefined {
  const problem = fitProblem(task);
  const { goal } = problem;
  const recorded = chainOf(problem, through);
  if (!recorded) return undefined;
  const start = ontoHeld(problem, recorded);
  const before = settle(start, goal, 0, 0);
  const after = settle(loosened(start), goal, REFIT.rounds[detail], REFIT.stall);
  const resting =
    goal.pinned && squaredMiss(goal.targets[0], recorded.tool, [1, 1, 1]) > MET ** 2
      ? recordOf(problem, start)
      : through;
  const gains = before.miss > MET && after.cost < (1 - WORTH_MOVING) * before.cost;
  const moved = gains
    ? fittedLoops(problem, recordOf(problem, after.chain), detail, orders).at(0)
    : undefined;
  return moved ?? fittedLoops(problem, resting, detail, orders).at(0);
}

/** The share of even spacing that is mixed into phases which have run together. */
const LOOSENING = 1e-3;

/** Poses that were one, and have been dragged apart, have no room between their phases to take a step in. */
function loosened(chain: TimedChain): TimedChain {
  const { phases } = chain;
  if (phases.every((phase, index) => (phases.at(index + 1) ?? TURN) - phase > MET)) return chain;
  const even = anglesRoundTurn(phases.length);
  return { ...chain, phases: phases.map((phase, index) => phase + LOOSENING * (even[index] - phase)) };
}
