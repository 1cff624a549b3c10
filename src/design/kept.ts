/* A saved design keeps its result, so that a better search in a later release never changes a built machine. */
import { type Build, buildAt, type BuildRequest } from '../bodies/build';
import type { Linkage } from '../linkage/linkage';
import type { Design } from './design';
import { realise } from './poses/candidate';
import { type PoseProblem, rootMismatch } from './poses/pose-motions';
import type { Candidate, Solution } from './solution';

/** Norm roots that moved further than this belong to other poses: the file was edited after it was saved. */
const SAME_ROOTS = 1e-6;

/** The design with its solution recorded, for saving. */
export function keepResult(design: Design, solution: Solution | undefined): Design {
  if (solution?.outcome !== 'solved') return design;
  const { chosen, build } = solution;
  const request = design.bodies;
  const proved = request && build?.clearance?.verdict === 'clear';
  return {
    ...design,
    kept: { choice: chosen.choice, build: proved ? { request, stations: build.stations } : undefined },
  };
}

export function keptCandidate({ kept }: Design, problem: PoseProblem): Candidate | undefined {
  const candidate = kept && realise(problem, kept.choice, 'fine');
  return candidate && rootMismatch(candidate.choice.roots, kept.choice.roots) < SAME_ROOTS
    ? candidate
    : undefined;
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
