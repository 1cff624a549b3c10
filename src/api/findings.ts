/* What `analyse` says of a design, as plain data with angles in degrees. */
import { analyseTask, isAlgebraic } from '../design/analyse';
import type { Design } from '../design/design';
import { analyseRobot, type OnProgress } from '../design/robots/analyse';
import { analysePath } from '../design/robots/path/analyse';
import { isRobotTask } from '../design/robots/task';
import type { Candidate, Solved } from '../design/solution';
import { solve } from '../design/solve';
import { toDegrees } from '../math/angle';
import { finish } from '../math/stepwise';
import { checkMounting, refusal, suggestionFor } from './find-machine';
import { bodyName } from './wording';

export function findings(design: Design, onProgress?: OnProgress): object {
  const { task } = design;
  if (task.kind === 'robot-path') return analysePath(task);
  if (isRobotTask(task)) return analyseRobot(task, design.units, onProgress);
  const result = isAlgebraic(task) ? analyseTask(task) : finish(solve(design));
  if (!('outcome' in result)) return result;
  if (result.outcome === 'solved') {
    checkMounting(result);
    return { ...ranking(result), ...wayToLoop(design, result) };
  }
  if (result.badInput) throw refusal(result);
  const { outcome, cause, message } = result;
  return { outcome, cause, message };
}

function ranking(solved: Solved): object {
  const { outcome, chosen, candidates, curve, offTask } = solved;
  return {
    outcome,
    curve: curve && { ...curve, fit: curve.fit && { ...curve.fit.curve, deviation: curve.fit.deviation } },
    chosen: candidates.indexOf(chosen),
    offTask,
    clearance: proof(solved),
    candidates: candidates.map(summary),
  };
}

function summary(candidate: Candidate): object {
  const { name, linkage, stops, miss, figures, cost, choice } = candidate;
  const particulars =
    candidate.kind === 'loop'
      ? { variety: candidate.variety, guideMiss: candidate.guideMiss, fit: candidate.fit }
      : candidate.kind === 'mechanism'
        ? { layout: candidate.layout, mobility: candidate.mobility }
        : candidate.kind === 'four-bar'
          ? { layout: candidate.layout, fourBar: candidate.fourBar, mode: candidate.mode }
          : { layout: candidate.layout, flatPositionsInDegrees: candidate.flatPositions.map(toDegrees) };
  const counts = { links: linkage.links.length, joints: linkage.joints.length };
  return {
    name,
    ...particulars,
    ...counts,
    stopsInDegrees: stops.map(toDegrees),
    miss,
    figures,
    cost,
    choice,
  };
}

function proof({ chosen, build }: Solved): object | undefined {
  if (!build?.clearance) return undefined;
  const { verdict, lowerBound, tightest } = build.clearance;
  const pair = tightest.pair.map((body) => bodyName(chosen.linkage, build.bodies, body));
  return {
    verdict,
    lowerBound,
    tightest: { pair, gap: tightest.gap, angleInDegrees: toDegrees(tightest.angle) },
  };
}

function wayToLoop(design: Design, solved: Solved): object | undefined {
  if (!solved.noLoop) return undefined;
  const move = suggestionFor(design, solved);
  const { cause, message } = solved.noLoop;
  return { cause, message, suggestion: move && { index: move.index, pose: move.pose } };
}
