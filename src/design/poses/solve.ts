import { relay, type Stepwise } from '../../math/stepwise';
import { asLoopChoice } from '../choice';
import type { Design } from '../design';
import type { Candidate, Solution, Solved } from '../solution';
import { buildBest } from './build-best';
import { findCandidates, followChoice, whyNoLoop } from './candidates';
import { keptBuild, keptCandidate } from './kept';
import { includeCandidate } from './loops/rank';
import { nothingFound, refusalOf } from './refusal';
import type { TargetsTask } from './task';

/** Ranked linkages through poses or points, the chosen one, and for a loop its bodies and their proof. */
export function* solvePoses(task: TargetsTask, design: Design): Stepwise<Solution, Solved> {
  const refusal = refusalOf(task);
  if (refusal) return refusal;
  const kept = keptCandidate(task, design);
  const picked = kept ?? (design.choice && followChoice(task, design.choice, 'fine'));
  const candidates = yield* candidatesBeside(task, picked);
  if (candidates.length === 0) return nothingFound(task);

  const bare: Solved = {
    outcome: 'solved',
    chosen: picked ?? candidates[0],
    candidates,
    noLoop: whyNoLoop(task, candidates),
  };
  const contenders = (picked ? [picked] : candidates).filter((candidate) => candidate.kind === 'loop');
  if (!design.bodies || contenders.length === 0) return bare;
  const build = kept && keptBuild(design, kept.linkage);
  return build ? { ...bare, build } : yield* buildBest(bare, contenders, design.bodies);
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
