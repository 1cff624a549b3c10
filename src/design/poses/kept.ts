import { type Build, buildAt, type BuildRequest } from '../../bodies/build';
import type { Linkage } from '../../linkage/linkage';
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

/** The kept bodies, if they are still what the design asks for. A file's word is no proof: they are proved anew. */
export function keptBuild({ kept, bodies: request }: Design, loop: Linkage): Build | undefined {
  if (!request || !kept?.build || !sameRequest(request, kept.build.request)) return undefined;
  if (kept.build.stations.length !== loop.joints.length) return undefined;
  const build = buildAt(loop, kept.build.stations, request.barRadius);
  return build.clearance.verdict === 'clear' ? build : undefined;
}

function sameRequest(a: BuildRequest, b: BuildRequest): boolean {
  const hinges = [...Object.keys(a.hinges ?? {}), ...Object.keys(b.hinges ?? {})];
  return (
    a.barRadius === b.barRadius && a.gap === b.gap && hinges.every((id) => a.hinges?.[id] === b.hinges?.[id])
  );
}
