import type { Units } from '../../design/design';
import type { FourBarCandidate } from '../../design/solution';
import { inputText } from '../../store/four-bar';
import { counted } from '../text/names';
import type { Check } from './claims';

/** What its input does in a cycle, and whether a real one could leave the motion shown. */
export function fourBarChecks(candidate: FourBarCandidate, units: Units): Check[] {
  const { turns, range, foldings } = candidate.cycle;
  const [from, to] = [range.from, range.to].map((limit) => inputText(candidate, limit, units));
  const moves = candidate.fourBar.form === 'double-slider' ? 'slides' : 'rocks';
  const input: Check =
    turns === 0
      ? { tone: 'near', text: `the input ${moves} between ${from} and ${to}` }
      : { tone: 'good', text: turns === 1 ? 'the input turns fully' : 'the input turns twice in a cycle' };
  if (foldings.length === 0) return [input];
  return [
    input,
    { tone: 'doubtful', text: `could switch mode at ${counted(foldings.length, 'flat position')}` },
  ];
}
