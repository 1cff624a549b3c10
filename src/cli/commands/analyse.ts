import type { Design } from '../../design/design';
import type { Candidate, Solved, Unsolved } from '../../design/solution';
import { solve } from '../../design/solve';
import { readableJson } from '../../formats/write/readable-json';
import { toDegrees } from '../../math/angle';
import { finish } from '../../math/stepwise';
import type { Command } from '../command';
import { loadDesign } from '../disk';
import { suggestionFor } from '../find-machine';
import { bodyName } from '../wording';

export const analyseCommand: Command = {
  usage: 'analyse FILE',
  summary: 'Print the candidates and their figures as JSON',
  details: `Put a candidate's "choice" into the design to get that linkage. Where there is no loop, the
analysis names the obstacle, and the exit status is still 0.`,
  takesFile: true,
  options: {},
  async run({ file }, { print }): Promise<void> {
    const design = await loadDesign(file);
    const solution = finish(solve(design));
    const findings = solution.outcome === 'solved' ? ranking(solution) : obstacle(design, solution);
    print(
      readableJson({ task: design.task.kind, units: design.units, outcome: solution.outcome, ...findings }),
    );
  },
};

function ranking(solved: Solved): object {
  const { chosen, candidates } = solved;
  return {
    chosen: candidates.indexOf(chosen),
    clearance: proof(solved),
    candidates: candidates.map(summary),
  };
}

function summary({ name, variety, stops, miss, guideMiss, figures, cost, choice }: Candidate): object {
  return { name, variety, stopsInDegrees: stops.map(toDegrees), miss, guideMiss, figures, cost, choice };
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

function obstacle(design: Design, unsolved: Unsolved): object {
  const move = suggestionFor(design, unsolved);
  const { cause, message } = unsolved;
  return { cause, message, suggestion: move && { index: move.index, pose: move.pose } };
}
