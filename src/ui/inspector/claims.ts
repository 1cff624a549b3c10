/* What the studio says of a result. Only the proof's lower bound is ever called proved. */
import type { Clearance } from '../../bodies/clearance';
import type { Units } from '../../design/design';
import type { CurveReport, ScissorCandidate } from '../../design/solution';
import { type ResultState, selectSolved } from '../../store/result';
import { capitalised, counted, varietyName } from '../text/names';
import { formatDegrees, formatLowerBound, formatNumber, formatUpperBound } from '../text/numbers';

export interface Check {
  readonly tone: 'good' | 'bad' | 'doubtful' | 'waiting' | 'absent';
  readonly text: string;
}

/** Names a linkage only if it belongs to the design on screen: a final one, or a preview of the drag. */
export function statusOf({ phase, solution }: ResultState, units: Units): string {
  if (phase === 'failed') return 'No linkage';
  if (phase === 'stopped') return 'Stopped';
  if (phase === 'solving' || !solution) return 'Solving…';
  if (solution.outcome === 'unsolved') return 'No linkage';
  // Previews rank nothing, so a ranked solution during a drag is the one from before it.
  if (phase === 'following' && solution.candidates.length > 0) return 'Solving…';
  const { chosen } = solution;
  if (chosen.kind === 'loop') return `${chosen.name}, ${formatNumber(chosen.figures.across)} ${units} across`;
  const { links, joints } = chosen.linkage;
  return `${capitalised(varietyName(chosen))}, ${counted(links.length, 'link')}, ${counted(joints.length, 'joint')}`;
}

export function checksOf(state: ResultState, units: Units): Check[] {
  const solved = selectSolved(state);
  if (!solved) return [];
  if (solved.chosen.kind === 'scissor') {
    const task: Check =
      state.phase === 'solving'
        ? { tone: 'waiting', text: 'finding a compact scissor…' }
        : { tone: 'good', text: achievement(solved.curve, units) };
    return [task, modeCheck(solved.chosen), { tone: 'absent', text: 'axes only, collisions not checked' }];
  }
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

function achievement(curve: CurveReport | undefined, units: Units): string {
  if (!curve) return 'performs the motion exactly';
  if (!curve.fit) return 'draws the curve exactly';
  return `within ${formatUpperBound(curve.fit.deviation)} ${units} of your stroke, sampled`;
}

function modeCheck({ flatPositions }: ScissorCandidate): Check {
  return flatPositions.length > 0
    ? { tone: 'doubtful', text: `could switch mode at ${counted(flatPositions.length, 'flat position')}` }
    : { tone: 'good', text: 'no flat positions' };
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
