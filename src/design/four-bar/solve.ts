import type { FourBarCandidate, Solution, Unsolved } from '../solution';
import { fourBarCandidate } from './candidate';
import { fourBarOf, settingOf, toolOf } from './dimensions';
import type { FourBarTask } from './task';

export function candidateOf(task: FourBarTask): FourBarCandidate | Unsolved {
  return fourBarCandidate(fourBarOf(task), {
    ...settingOf(task),
    tool: toolOf(task),
    frame: task.frame,
    choice: { kind: 'four-bar' },
  });
}

/** There is one linkage and no search, so a drag gets the whole answer. If it `isKept`, so are its saved bodies. */
export function solveFourBar(task: FourBarTask, isKept: boolean = false): Solution {
  const chosen = candidateOf(task);
  return 'outcome' in chosen
    ? chosen
    : { outcome: 'solved', chosen, candidates: [chosen], ...(isKept && { named: 'kept' }) };
}
