import { angleBetween } from '../../geometry/quaternion';
import { distance } from '../../geometry/vector';
import { chainPose } from '../../linkage/chain/timed-chain';
import type { ScissorProblem } from '../scissor/problem';
import type { ScissorCandidate } from '../solution';
import type { Through } from './choice';
import type { ChainProblem, FormedChain } from './problem';

/** The task of moving as one chain does. Only the seed is left to choose. */
export function scissorProblem({ ball }: ChainProblem, { chain, form }: FormedChain): ScissorProblem {
  return {
    ball,
    family: { freedom: 0, effort: 0, chainAt: () => chain },
    layout: form.layout,
    stops: chain.phases,
    missAt(phase, tool): number {
      const wanted = chainPose(chain, phase);
      return Math.max(
        distance(tool.position, wanted.position),
        angleBetween(tool.quaternion, wanted.quaternion),
      );
    },
  };
}

export function withThrough(scissor: ScissorCandidate, through: Through): ScissorCandidate {
  return { ...scissor, choice: { ...scissor.choice, through } };
}
