import { defaultBarRadius } from '../bodies/build';
import { searchBuild } from '../bodies/search/search';
import type { Design } from '../design/design';
import { InputError } from '../design/input-error';
import { suggestMove } from '../design/poses/loops/suggest';
import type { Solved, Suggestion, Unsolved } from '../design/solution';
import { solve } from '../design/solve';
import { type Machine, machineOf } from '../formats/machine';
import { quote } from '../formats/read/quote';
import { finish } from '../math/stepwise';
import { type Host, NoSolution } from './command';
import { describeClash, describeResult, describeSuggestion } from './wording';

/** The design's machine. Any bodies that it has are proved clear; else this throws `NoSolution`. */
export function findMachine(design: Design, needsBodies: boolean, { tell }: Host): Machine {
  const solution = finish(solve(design));
  if (solution.outcome === 'unsolved') throw refusal(design, solution);
  if (solution.chosen.kind === 'scissor' && (needsBodies || design.bodies)) {
    throw new NoSolution(
      `The result is a ${solution.chosen.name}, and bars are found for single loops only. Its axes can be had without "bodies", in any format but stl.`,
    );
  }
  checkHinges(design, solution);

  const solved = needsBodies && !solution.build ? withDefaultBodies(design, solution, tell) : solution;
  const { chosen, build } = solved;
  if (build?.clearance && build.clearance.verdict !== 'clear') {
    throw new NoSolution(describeClash(design, chosen.linkage, build.bodies, build.clearance));
  }
  tell(describeResult(design, solved));
  return machineOf(design, solved);
}

/** A move of the last pose that gives a loop. None can where the number of poses is the obstacle. */
export function suggestionFor({ task }: Design, { cause }: Unsolved): Suggestion | undefined {
  if (task.kind !== 'poses' || cause === 'too-few-poses' || cause === 'too-many-poses') return undefined;
  return finish(suggestMove(task, task.poses.length - 1));
}

export function refusal(design: Design, obstacle: Unsolved): InputError | NoSolution {
  const { task } = design;
  const suggestion = suggestionFor(design, obstacle);
  const lines = [
    task.kind === 'poses' &&
      task.method === 'fit' &&
      'This release does not fit: it only meets poses exactly.',
    obstacle.message,
    suggestion && describeSuggestion(suggestion),
    obstacle.boundedPiece &&
      `To draw a bounded piece, add "range": ${JSON.stringify(obstacle.boundedPiece)} to the task.`,
  ];
  const message = lines.filter(Boolean).join('\n');
  return obstacle.badInput ? new InputError(message) : new NoSolution(message);
}

/** A mistyped joint would otherwise leave its hinge free without a word. */
function checkHinges({ bodies }: Design, { chosen }: Solved): void {
  const joints = chosen.linkage.joints.map(({ id }) => id);
  const stray = Object.keys(bodies?.hinges ?? {}).find((id) => !joints.includes(id));
  if (stray === undefined) return;
  throw new InputError(
    `bodies.hinges: there is no joint ${quote(stray)}. The joints are ${joints.join(', ')}.`,
  );
}

/** The candidate stays the same, so that the parts match what the other commands give for this design. */
function withDefaultBodies({ units }: Design, solved: Solved, tell: Host['tell']): Solved {
  const barRadius = defaultBarRadius(solved.chosen.linkage);
  tell(`The design has no "bodies", so bars and pins get a radius of ${barRadius} ${units}.`);
  return { ...solved, build: finish(searchBuild(solved.chosen.linkage, { barRadius })) };
}
