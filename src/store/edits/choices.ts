/* Edits of the user's choices: which candidate, and where its hinges sit. */
import { asFactorsChoice, asLoopChoice, asScissorChoice, type Choice } from '../../design/choice';
import type { FactorsChoice } from '../../design/motion/choice';
import type { ScissorChoice } from '../../design/scissor/choice';
import type { Seed } from '../../linkage/scissor/flips';
import type { FixedHinges } from '../../bodies/stations';
import type { Design } from '../../design/design';
import type { Candidate } from '../../design/solution';
import { edit, useDesign } from '../design';
import { selectFinal, selectSolved, useResult } from '../result';

export const shownCandidate = (): Candidate | undefined => selectSolved(useResult.getState())?.chosen;

function withHinges(design: Design, hinges: FixedHinges): Design {
  const fixed = Object.keys(hinges).length > 0 ? hinges : undefined;
  return { ...design, bodies: design.bodies && { ...design.bodies, hinges: fixed } };
}

/** Leaves the choice to the ranking. Fixed hinges and the mounting go too: they named the chosen one's parts. */
export function withoutChoice(design: Design): Design {
  return { ...withHinges(design, {}), choice: undefined, mounting: undefined, kept: undefined };
}

export const chooseBest = (): void => edit(withoutChoice);

/** Exact and fitted candidates stand side by side, and the task's method follows the pick. */
export function chooseCandidate(candidate: Candidate): void {
  const fitted = candidate.kind === 'loop' && candidate.fit !== undefined;
  edit((design) => {
    const { task } = design;
    const switched = task.kind === 'poses' && fitted !== (task.method === 'fit');
    const method = fitted ? 'fit' : undefined;
    return {
      ...withoutChoice(design),
      task: switched ? { ...task, method } : task,
      choice: candidate.choice,
    };
  });
}

/** Slides the shown 6R loop through its family of cubics, from 0 to 1. */
export function setFamilyParameter(parameter: number): void {
  const choice = asLoopChoice(shownCandidate()?.choice);
  if (!choice?.cubic) return;
  const cubic = { ...choice.cubic, parameter };
  edit((design) => ({ ...design, choice: { ...choice, cubic }, kept: undefined }));
}

/** The design's own choice is ahead of the result, unless the solver has had to overrule it. */
function latestChoice(): Choice | undefined {
  const final = selectFinal(useResult.getState())?.chosen;
  return final?.choice ?? useDesign.getState().design.choice ?? shownCandidate()?.choice;
}

/** Changes the shown scissor, which thereby becomes the design's choice. */
function changeScissor(change: (choice: ScissorChoice) => ScissorChoice): void {
  const choice = asScissorChoice(latestChoice());
  if (choice) edit((design) => ({ ...design, choice: change(choice), kept: undefined }));
}

/** Picks a mechanism of the motion's factorizations. */
export function chooseFactors(choice: FactorsChoice): void {
  edit((design) => ({ ...withoutChoice(design), choice }));
}

/** Moves one of the shown chains, or the scissor's only one, through its family of factorizations. */
export function setShift(chain: number, place: number, shift: number): void {
  const moved = (shifts: readonly number[] = []): number[] =>
    Array.from({ length: Math.max(shifts.length, place + 1) }, (_, k) =>
      k === place ? shift : (shifts[k] ?? 0),
    );
  const choice = asFactorsChoice(latestChoice());
  if (!choice) return changeScissor((scissor) => ({ ...scissor, chain: moved(scissor.chain) }));
  const chains = choice.chains.map((own, k) => (k === chain ? { ...own, shifts: moved(own.shifts) } : own));
  edit((design) => ({ ...design, choice: { ...choice, chains }, kept: undefined }));
}

/** Moves, turns or regears the seed joint. Its axis is the one at home. */
export function setSeed(change: Partial<Seed>): void {
  changeScissor((choice) => ({ ...choice, seed: choice.seed && { ...choice.seed, ...change } }));
}

export function setDropSpareRungs(dropSpareRungs: boolean): void {
  changeScissor((choice) => ({ ...choice, dropSpareRungs }));
}

/** Ends a search early, and settles for the best that it has found. */
export function settleForShown(): void {
  const candidate = shownCandidate();
  if (candidate) chooseCandidate(candidate);
}

/** Fixes a hinge at a place along its axis, and with it the candidate that the axis belongs to. */
export function fixHinge(joint: number, place: number): void {
  const candidate = shownCandidate();
  if (!candidate) return;
  const { id } = candidate.linkage.joints[joint];
  edit((design) => ({
    ...withHinges(design, { ...design.bodies?.hinges, [id]: place }),
    choice: design.choice ?? candidate.choice,
  }));
}

export function freeHinge(joint: number): void {
  const id = shownCandidate()?.linkage.joints[joint].id;
  edit((design) =>
    withHinges(
      design,
      Object.fromEntries(Object.entries(design.bodies?.hinges ?? {}).filter(([key]) => key !== id)),
    ),
  );
}

export function rename(name: string): void {
  edit((design) => (name === (design.name ?? '') ? design : { ...design, name: name || undefined }));
}
