/* What the studio says of a result. Only the proof's lower bound is ever called proved. */
import type { Clearance } from '../../bodies/clearance';
import type { Units } from '../../design/design';
import { type ResultState, selectSolved } from '../../store/result';
import { formatDegrees, formatLowerBound, formatNumber } from '../text/numbers';

export interface Check {
  readonly tone: 'good' | 'bad' | 'doubtful' | 'waiting' | 'absent';
  readonly text: string;
}

/** Names a linkage only if it belongs to the design on screen: a final one, or a preview of the drag. */
export function statusOf({ phase, solution }: ResultState, units: Units): string {
  if (phase === 'failed') return 'No linkage';
  if (phase === 'solving' || !solution) return 'Solving…';
  if (solution.outcome === 'unsolved') return 'No linkage';
  // Previews rank nothing, so a ranked solution during a drag is the one from before it.
  if (phase === 'following' && solution.candidates.length > 0) return 'Solving…';
  return `${solution.chosen.name}, ${formatNumber(solution.chosen.figures.across)} ${units} across`;
}

export function checksOf(state: ResultState, units: Units): Check[] {
  const solved = selectSolved(state);
  if (!solved) return [];
  const poses: Check =
    state.phase === 'solving'
      ? { tone: 'waiting', text: 'finding the best loop…' }
      : { tone: 'good', text: `meets ${solved.chosen.stops.length} poses, in order` };
  if (solved.build?.clearance) return [poses, clearanceCheck(solved.build.clearance, units)];
  if (!solved.build && state.phase !== 'solving')
    return [poses, { tone: 'absent', text: 'axes only, no bodies to check' }];
  const text = state.phase === 'following' ? 'clearance is checked on release' : 'checking clearance…';
  return [poses, { tone: 'waiting', text }];
}

function clearanceCheck({ verdict, lowerBound, tightest }: Clearance, units: Units): Check {
  const where = formatDegrees(tightest.angle);
  switch (verdict) {
    case 'clear':
      return { tone: 'good', text: `proved clear by ${formatLowerBound(lowerBound)} ${units}, whole cycle` };
    case 'collides':
      return { tone: 'bad', text: `collides at ${where}, by ${formatNumber(-tightest.gap, 2)} ${units}` };
    case 'undecided':
      return { tone: 'doubtful', text: `undecided: may touch near ${where}` };
  }
}
