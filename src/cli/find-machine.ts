import { defaultBarRadius } from '../bodies/build';
import { searchBuild } from '../bodies/search/search';
import type { Design } from '../design/design';
import { describeFault } from '../design/drive/fault';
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
  if (solution.outcome === 'unsolved') throw refusal(solution);
  checkMounting(solution);
  if (solution.chosen.kind === 'scissor' && (needsBodies || design.bodies)) {
    const suggestion = suggestionFor(design, solution);
    const lines = [
      solution.noLoop?.message,
      `The result is a ${solution.chosen.name}, and bars are found for single loops only. Its axes can be had without "bodies", in any format but stl.`,
      suggestion && describeSuggestion(suggestion),
    ];
    throw new NoSolution(lines.filter(Boolean).join('\n'));
  }
  checkHinges(design, solution);

  const solved = needsBodies && !solution.build ? withDefaultBodies(design, solution, tell) : solution;
  const { chosen, build } = solved;
  if (build?.clearance && build.clearance.verdict !== 'clear') {
    throw new NoSolution(describeClash(design, chosen.linkage, build.bodies, build.clearance));
  }
  tell(describeResult(design, solved));
  if (solved.offTask)
    tell('The mounting changes the ground or the tool, so the tool no longer does the task.');
  return machineOf(design, solved);
}

/** For poses that got a scissor, a move of the last that gives a loop. */
export function suggestionFor({ task }: Design, { noLoop }: Solved): Suggestion | undefined {
  return task.kind === 'poses' && noLoop ? finish(suggestMove(task, task.poses.length - 1)) : undefined;
}

export function refusal({ message, boundedPiece, badInput }: Unsolved): InputError | NoSolution {
  const offer = boundedPiece
    ? `\nTo draw a bounded piece, add "range": ${JSON.stringify(boundedPiece)} to the task.`
    : '';
  return badInput ? new InputError(message + offer) : new NoSolution(message);
}

export function checkMounting({ mountingFaults = [] }: Solved): void {
  if (mountingFaults.length > 0) throw new InputError(mountingFaults.map(describeFault).join('\n'));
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
