/* The shown four-bar, in the words that the scene, the timeline and the checks share. */
import type { FourBarCandidate } from '../design/solution';
import { lawValue } from '../linkage/laws/law';
import { toDegrees, withinTurn } from '../math/angle';
import { type ResultState, selectSolved } from './result';

export function selectFourBar(state: ResultState): FourBarCandidate | undefined {
  const chosen = selectSolved(state)?.chosen;
  return chosen?.kind === 'four-bar' ? chosen : undefined;
}

/** An angle or a travel of the input. */
export function inputText({ fourBar }: FourBarCandidate, input: number, units: string): string {
  if (fourBar.form !== 'double-slider') return `${Number(toDegrees(withinTurn(input)).toFixed(1))}°`;
  return `${Number(input.toPrecision(3))} ${units}`.replace(/^-/, '−');
}

export function inputTextAt(candidate: FourBarCandidate, phase: number, units: string): string {
  const { home, laws } = candidate.cycle;
  return inputText(candidate, home[0] + lawValue(laws[0], phase), units);
}
