import { relay, type Stepwise } from '../../math/stepwise';
import { asLoopChoice } from '../choice';
import type { Design } from '../design';
import type { Candidate, Solution, Solved } from '../solution';
import { findCandidates, followChoice, whyNoLoop } from './candidates';
import { keptCandidate } from './kept';
import { includeCandidate } from './loops/rank';
import { nothingFound, refusalOf } from './refusal';
import type { TargetsTask } from './task';

/** Ranked linkages through poses or points, and the chosen one. */
export function* solvePoses(task: TargetsTask, design: Design): Stepwise<Solution, Solved> {
  const refusal = refusalOf(task);
  if (refusal) return refusal;
  const kept = keptCandidate(task, design);
  const picked = kept ?? (design.choice && followChoice(task, design.choice, 'fine'));
  const candidates = yield* candidatesBeside(task, picked);
  if (candidates.length === 0) return nothingFound(task);

  return {
    outcome: 'solved',
    chosen: picked ?? candidates[0],
    candidates,
    noLoop: whyNoLoop(task, candidates),
    named: kept ? 'kept' : picked && 'choice',
  };
}

/** Interpolated loops are ranked in no time. A design that names any other linkage is spared the search. */
function* candidatesBeside(task: TargetsTask, picked: Candidate | undefined): Stepwise<Candidate[], Solved> {
  if (picked && !asLoopChoice(picked.choice)) return [picked];
  const ranked = yield* relay(findCandidates(task), (chosen): Solved => ({
    outcome: 'solved',
    chosen,
    candidates: [],
  }));
  return picked ? includeCandidate(ranked, picked) : ranked;
}
