/* Four-bars through poses in a plane, sound ones first. */
import { type Effort, HASTY, searchGuides, THOROUGH } from '../../four-bar/dyads/search';
import { finish, type Stepwise } from '../../math/stepwise';
import { takesBodies } from '../bodies/needs';
import type { Design } from '../design';
import { stillKept } from '../kept';
import type { FourBarCandidate, Solution, Solved } from '../solution';
import type { Trail } from '../trail';
import { candidateOf, followDyads, keptDyads, sameDyads } from './candidate';
import { noFourBar, type PlanarProblem, planarProblem } from './problem';
import type { PlanarPosesTask } from './task';

export function* searchFourBars(problem: PlanarProblem, effort: Effort): Stepwise<FourBarCandidate[]> {
  return (yield* searchGuides(problem, effort)).flatMap((guide) => candidateOf(guide, problem) ?? []);
}

/** The four-bar that the design names, if it names one that these poses have. */
export function namedFourBar(
  design: Design,
  problem: PlanarProblem,
): (Solved & { chosen: FourBarCandidate }) | undefined {
  const kept = keptDyads(stillKept(design)?.choice, problem);
  const chosen = kept ?? followDyads(design.choice, problem);
  return chosen && { outcome: 'solved', chosen, candidates: [chosen], named: kept ? 'kept' : 'choice' };
}

export function* solvePlanarPoses(task: PlanarPosesTask, design: Design): Stepwise<Solution, Solved> {
  const problem = planarProblem(task);
  if ('outcome' in problem) return problem;
  const named = namedFourBar(design, problem);
  const ranked = yield* searchFourBars(problem, THOROUGH);
  if (!named) {
    const chosen = ranked.find((candidate) => !design.bodies || takesBodies(candidate)) ?? ranked.at(0);
    return chosen ? { outcome: 'solved', chosen, candidates: ranked } : noFourBar(problem);
  }
  const others = ranked.filter((other) => !sameDyads(other, named.chosen, problem.span));
  return { ...named, candidates: [named.chosen, ...others].sort((a, b) => a.cost - b.cost) };
}

export function previewPlanarPoses(task: PlanarPosesTask, _design: Design, trail: Trail): Solution {
  const problem = planarProblem(task);
  if ('outcome' in problem) return problem;
  const chosen = followDyads(trail.choice, problem) ?? finish(searchFourBars(problem, HASTY)).at(0);
  return chosen ? { outcome: 'solved', chosen, candidates: [] } : noFourBar(problem);
}
