/* A design that names its scissor is solved without a search. The user still wants to see what else there was. */
import type { Task } from '../design/design';
import { fingerprint } from '../design/fingerprint';
import type { Candidate, Solution } from '../design/solution';

const rankings = new WeakMap<Task, readonly Candidate[]>();

/** Notes the ranking of a solution that has one, and gives a lone candidate the last ranking for its task. */
export function amongRivals(task: Task, solution: Solution): Solution {
  if (solution.outcome !== 'solved') return solution;
  const { chosen, candidates } = solution;
  if (candidates.length > 1) rankings.set(task, candidates);
  const ranking = rankings.get(task);
  if (!ranking || ranking === candidates) return solution;
  const twin = ranking.findIndex((rival) => identity(rival) === identity(chosen));
  return { ...solution, candidates: twin < 0 ? [...ranking, chosen] : ranking.with(twin, chosen) };
}

const identity = ({ choice }: Candidate): string => fingerprint({ ...choice, dropSpareRungs: undefined });
