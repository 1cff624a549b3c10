import { candidateOf } from '../src/design/four-bar/solve';
import { DIMENSIONS_FOUR_BARS } from '../src/design/gallery/four-bars/dimensions';
import { cycleOf } from '../src/four-bar/cycle/cycle';
import { sweepCycle } from '../src/four-bar/cycle/sweep';
import { formatMilliseconds, median, type Row, type Suite, timed } from './report';

const POSITIONS = 360;
const TARGET_MS = 0.2;
const RUNS = 2000;

export const suite: Suite = (share) => {
  const medianOf = (work: () => unknown): number =>
    median(Array.from({ length: Math.max(400, share * RUNS) }, () => timed(work).milliseconds));
  return DIMENSIONS_FOUR_BARS.flatMap(({ design: { name, task } }): Row[] => {
    const candidate = task.kind === 'four-bar' && candidateOf(task);
    if (!candidate || 'outcome' in candidate) throw new Error(`${name} is no four-bar that moves.`);
    const sweep = medianOf(() => {
      const cycle = cycleOf(candidate.fourBar, { mode: candidate.mode });
      return cycle && sweepCycle(cycle, POSITIONS);
    });
    return [
      {
        what: `${name}, from its dimensions to ${POSITIONS} positions with rates, median`,
        measured: formatMilliseconds(sweep),
        target: formatMilliseconds(TARGET_MS),
        met: sweep <= TARGET_MS,
      },
    ];
  });
};
