import type { Candidate, PoseFit } from '../../design/solution';
import { type ResultState, selectSolved } from '../result';

export const fitOf = (candidate: Candidate): PoseFit | undefined =>
  candidate.kind === 'loop' || candidate.kind === 'four-bar' ? candidate.fit : undefined;

/** The misses of the linkage on screen, if it is fitted to poses and still has the ground and tool of the fit. */
export function selectPoseFit(state: ResultState): PoseFit | undefined {
  const solved = selectSolved(state);
  return solved && !solved.offTask ? fitOf(solved.chosen) : undefined;
}

/** The index of the pose that is missed most. */
export function worstPose({ misses }: PoseFit): number {
  return misses.reduce((worst, { metric }, index) => (metric > misses[worst].metric ? index : worst), 0);
}
