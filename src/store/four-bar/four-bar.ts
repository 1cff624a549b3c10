/* The shown four-bar, in the words that the scene and the checks share. */
import type { FourBarCandidate } from '../../design/solution';
import { lawValue } from '../../linkage/laws/law';
import { nearestTurn, toDegrees, withinTurn } from '../../math/angle';
import { roundedTo } from '../../math/numbers/digits';
import { type ResultState, selectSolved } from '../result';

export function selectFourBar(state: ResultState): FourBarCandidate | undefined {
  const chosen = selectSolved(state)?.chosen;
  return chosen?.kind === 'four-bar' ? chosen : undefined;
}

/** An angle or a travel of the input. A rocker's angles rise from one limit to the other, also through zero. */
export function inputText(
  { fourBar, cycle: { turns, range } }: FourBarCandidate,
  input: number,
  units: string,
): string {
  const middle = nearestTurn(range.from, 0) + (range.to - range.from) / 2;
  const degrees = toDegrees(turns === 0 ? nearestTurn(input, middle) : withinTurn(input));
  const text =
    fourBar.form === 'double-slider' ? `${roundedTo(input, 3)} ${units}` : `${Number(degrees.toFixed(1))}°`;
  return text.replace(/^-/, '−');
}

export function inputTextAt(candidate: FourBarCandidate, phase: number, units: string): string {
  const { home, laws } = candidate.cycle;
  return inputText(candidate, home[0] + lawValue(laws[0], phase), units);
}
