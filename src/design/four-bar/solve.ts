import { toRadians } from '../../math/angle';
import type { FourBarCandidate, Solution, Unsolved } from '../solution';
import { fourBarCandidate } from './candidate';
import { fourBarOf, toolOf } from './dimensions';
import type { FourBarTask } from './task';

export function candidateOf(task: FourBarTask): FourBarCandidate | Unsolved {
  const { form, input, mode = 1, frame } = task;
  return fourBarCandidate(fourBarOf(task), {
    mode,
    input: input === undefined || form === 'double-slider' ? input : toRadians(input),
    tool: toolOf(task),
    frame,
    choice: { kind: 'four-bar' },
  });
}

/** There is one linkage and no search, so a drag gets the whole answer. */
export function solveFourBar(task: FourBarTask): Solution {
  const chosen = candidateOf(task);
  return 'outcome' in chosen ? chosen : { outcome: 'solved', chosen, candidates: [chosen] };
}
