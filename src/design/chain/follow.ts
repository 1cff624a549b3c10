import { closeOnto } from '../../linkage/chain/through';
import type { Detail } from '../../linkage/loop/figures';
import { realiseScissor } from '../scissor/candidate';
import type { ScissorChoice } from '../scissor/choice';
import type { Candidate } from '../solution';
import type { ChainLoopChoice } from './choice';
import { loopsOfChain } from './loops';
import { type ChainProblem, fromThrough, toThrough } from './problem';
import { scissorProblem, withThrough } from './scissors';

/** The candidate that a choice names, with its chain carried onto the targets if they have moved. */
export function followChain(
  problem: ChainProblem,
  choice: ChainLoopChoice | ScissorChoice,
  detail: Detail,
): Candidate | undefined {
  const start = choice.through && fromThrough(problem, choice.through);
  const chain = start && closeOnto(start.chain, start.form, problem.goal);
  if (!choice.through || !start || !chain) return undefined;
  const formed = { chain, form: start.form };
  const through = chain === start.chain ? choice.through : toThrough(problem.ball, formed);
  if (choice.kind === 'chain-loop') return loopsOfChain(problem, through, detail, choice.orders).at(0);
  const scissor = realiseScissor(scissorProblem(problem, formed), choice);
  return scissor && withThrough(scissor, through);
}
