/* Solving any task that ends in a scissor. */
import { relay, type Stepwise } from '../../math/stepwise';
import { asScissorChoice } from '../choice';
import type { Design } from '../design';
import { stillKept } from '../kept';
import type { Solution, Solved, Unsolved } from '../solution';
import type { Trail } from '../trail';
import { realiseScissor } from './candidate';
import { followScissor, rankScissors } from './candidates';
import type { ScissorProblem } from './problem';

/** What a task adds to each of its solutions. */
type Report = Pick<Solved, 'curve'>;

const NO_SCISSOR: Unsolved = {
  outcome: 'unsolved',
  cause: 'degenerate',
  message:
    'No scissor was found that does this accurately: its joints merge, or turn at wildly different speeds.',
};

const BAD_SEED: Unsolved = {
  outcome: 'unsolved',
  cause: 'degenerate',
  message: 'With the seed joint here, a cell of the scissor collapses. Move the seed.',
};

/** The search can take seconds, so a design that names its scissor gets that one alone. */
export function* solveScissor(
  problem: ScissorProblem,
  design: Design,
  report: Report,
): Stepwise<Solution, Solved> {
  for (const named of ['kept', 'choice'] as const) {
    const choice = asScissorChoice(named === 'kept' ? stillKept(design)?.choice : design.choice);
    const picked = choice && realiseScissor(problem, choice);
    if (picked) return { outcome: 'solved', chosen: picked, candidates: [picked], named, ...report };
  }
  const candidates = yield* relay(rankScissors(problem), ({ candidate, progress }): Solved => ({
    outcome: 'solved',
    chosen: candidate,
    candidates: [],
    progress,
    ...report,
  }));
  return candidates.length > 0
    ? { outcome: 'solved', chosen: candidates[0], candidates, ...report }
    : NO_SCISSOR;
}

export function previewScissor(
  problem: ScissorProblem,
  design: Design,
  trail: Trail,
  report: Report,
): Solution {
  const picked = asScissorChoice(design.choice);
  const chosen = picked
    ? realiseScissor(problem, picked)
    : followScissor(problem, asScissorChoice(trail.choice));
  if (!chosen) return picked ? BAD_SEED : NO_SCISSOR;
  return { outcome: 'solved', chosen, candidates: [], ...report };
}
