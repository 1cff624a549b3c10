import { closureError } from '../../linkage/closure';
import { acrossAtHome } from '../../linkage/linkage';
import { measureLoop } from '../../linkage/loop/figures';
import { cycleAngles, placer } from '../../linkage/place';
import type { LoopCandidate, Solution } from '../solution';
import { closeBennett } from './bennett';
import type { BennettTask } from './task';

const CHECKS_PER_TURN = 6;

/** There is one linkage and no search, so a drag gets the whole answer. */
export function solveBennett(task: BennettTask): Solution {
  const closed = closeBennett(task);
  if ('outcome' in closed) return closed;
  const { linkage } = closed;
  const [size, place] = [acrossAtHome(linkage), placer(linkage)];
  const chosen: LoopCandidate = {
    kind: 'loop',
    name: 'Bennett linkage',
    variety: 'Bennett',
    choice: { kind: 'bennett' },
    linkage,
    stops: [],
    miss: Math.max(
      ...cycleAngles(linkage, CHECKS_PER_TURN).map((angle) =>
        closureError(linkage, place(angle), angle, size),
      ),
    ),
    figures: measureLoop(linkage, size / 2, 'fine'),
    cost: 0,
  };
  return { outcome: 'solved', chosen, candidates: [chosen] };
}
