import { asLoopChoice } from '../choice';
import type { Design } from '../design';
import { realiseFit } from '../fit/search';
import { stillKept } from '../kept';
import type { Candidate } from '../solution';
import { realise } from './loops/candidate';
import { poseProblem, rootMismatch } from './loops/pose-motions';
import { followChoice, isFit } from './candidates';
import type { TargetsTask } from './task';

/** Norm roots that moved further than this belong to other poses: the file was edited after it was saved. */
const SAME_ROOTS = 1e-6;

export function keptCandidate(task: TargetsTask, design: Design): Candidate | undefined {
  const interpolated = asLoopChoice(design.kept?.choice);
  if (interpolated) {
    const candidate = task.kind === 'poses' ? realise(poseProblem(task), interpolated, 'fine') : undefined;
    return candidate && rootMismatch(candidate.choice.roots, interpolated.roots) < SAME_ROOTS
      ? candidate
      : undefined;
  }
  const choice = stillKept(design)?.choice;
  if (choice?.kind === 'chain-loop' && isFit(task)) return realiseFit(task, choice);
  return choice && followChoice(task, choice, 'fine');
}
