/* Bennett linkages that carry a line through three given ones. */
import type { Detail } from '../../linkage/loop/figures';
import { finish, type Stepwise } from '../../math/stepwise';
import type { Choice } from '../choice';
import type { Design } from '../design';
import { stillKept } from '../kept';
import { carryBodies } from '../poses/preview';
import type { Solution, Solved } from '../solution';
import type { Trail } from '../trail';
import type { LinesTask } from './task';
import { type LinesLoop, type LinesProblem, linesProblem, realiseLines } from './three/candidate';
import { nothingFound, parallelObstacle } from './three/obstacle';
import { FULL_SEARCH, HASTY_SEARCH, searchLines } from './three/search';

const follow = (problem: LinesProblem, choice: Choice | undefined, detail: Detail): LinesLoop | undefined =>
  choice?.kind === 'lines' ? realiseLines(problem, choice, detail) : undefined;

/** A design that names its linkage is spared the search. */
export function* solveLines(task: LinesTask, design: Design): Stepwise<Solution, Solved> {
  const problem = linesProblem(task);
  const obstacle = parallelObstacle(problem);
  if (obstacle) return obstacle;
  for (const named of ['kept', 'choice'] as const) {
    const chosen = follow(problem, named === 'kept' ? stillKept(design)?.choice : design.choice, 'fine');
    if (chosen) return { outcome: 'solved', chosen, candidates: [chosen], named };
  }
  const candidates = yield* searchLines(problem, FULL_SEARCH);
  return candidates.length > 0
    ? { outcome: 'solved', chosen: candidates[0], candidates }
    : nothingFound(problem);
}

export function previewLines(task: LinesTask, design: Design, trail: Trail): Solution {
  const problem = linesProblem(task);
  const obstacle = parallelObstacle(problem);
  if (obstacle) return obstacle;
  const chosen = follow(problem, trail.choice, 'rough') ?? finish(searchLines(problem, HASTY_SEARCH)).at(0);
  if (!chosen) return nothingFound(problem);
  return { outcome: 'solved', chosen, candidates: [], build: carryBodies(design, chosen.linkage, trail) };
}
