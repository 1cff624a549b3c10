/*
 * A scissor's choice counts time in the motion's own unit and its joints in the factorizer's own order. Both can
 * jump when the motion changes a little, so the choice records what they were, and is reworded when they have.
 */
import type { Complex } from '../../../math/complex';
import type { Factoring } from '../../../motion/factoring/cube/factoring';
import { nearestRoots } from '../../../motion/root-orders';
import type { ScissorChoice } from '../../scissor/choice';
import type { ScissorProblem } from '../../scissor/problem';
import type { Candidate, Solved } from '../../solution';

export interface Scissors {
  readonly problem: ScissorProblem;
  readonly factoring: Factoring;
}

/** Roots that have moved by less than this share of their size are the same. */
const UNMOVED = 1e-9;

/** Those of the open chain, from the ground to the tool, in the unit of the task. */
function chainRoots({ problem, factoring }: Scissors, { chain }: ScissorChoice): Complex[] | undefined {
  const open = chain.length === problem.family.freedom ? problem.family.chainAt(chain) : undefined;
  return open?.rotations.map(({ root: [re, im] }) => [factoring.timeUnit * re, factoring.timeUnit * im]);
}

const areSame = (roots: readonly Complex[], others: readonly Complex[]): boolean =>
  roots.length === others.length &&
  roots.every(
    ([re, im], k) => Math.hypot(re - others[k][0], im - others[k][1]) <= UNMOVED * Math.hypot(re, im),
  );

/** The same scissor, in the terms of this motion. */
export function reworded(scissors: Scissors, choice: ScissorChoice): ScissorChoice {
  const { timing, seed } = choice;
  if (!timing) return choice;
  const { timeUnit, roots, isDirection } = scissors.factoring;
  const gain = timing.unit / timeUnit;
  const retimed: ScissorChoice = {
    ...choice,
    seed: seed && { ...seed, root: [gain * seed.root[0], gain * seed.root[1]] },
    timing: { ...timing, unit: timeUnit },
  };
  const generic = isDirection.length === 0 && roots.length === choice.chain.length;
  if (!generic || timing.roots.length !== roots.length) return retimed;
  const plain = chainRoots(scissors, { ...choice, chain: choice.chain.map(() => 0) });
  const now = chainRoots(scissors, choice);
  if (!plain || (now && nearestRoots(timing.roots, now).every((place, k) => place === k))) return retimed;
  // The joints are sorted by these keys, and whole numbers outweigh their own order.
  return { ...retimed, chain: nearestRoots(plain, timing.roots).map((place) => place * roots.length) };
}

/** The solution with the timing of each of its scissors recorded. */
export function withTimings(scissors: Scissors, solved: Solved): Solved {
  function timed(candidate: Candidate): Candidate {
    const roots = candidate.kind === 'scissor' && chainRoots(scissors, candidate.choice);
    if (!roots || areSame(roots, candidate.choice.timing?.roots ?? [])) return candidate;
    return {
      ...candidate,
      choice: { ...candidate.choice, timing: { unit: scissors.factoring.timeUnit, roots } },
    };
  }
  const chosen = timed(solved.chosen);
  const candidates = solved.candidates.map((each) => (each === solved.chosen ? chosen : timed(each)));
  return { ...solved, chosen, candidates };
}
