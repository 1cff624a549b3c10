/* The 6R loops and Bennett linkages that come closest to poses. */
import { type Effort, race } from '../../linkage/fitting/race';
import { seededRandom } from '../../math/random';
import type { Stepwise } from '../../math/stepwise';
import type { ChainLoopChoice } from '../chain/choice';
import type { Pace } from '../chain/search';
import type { PosesTask } from '../poses/task';
import type { LoopCandidate } from '../solution';
import { BENNETT_ALLOWANCE, type FittedLoop, fittedLoops, NEGLIGIBLE } from './loops';
import { type FitProblem, fitProblem, recordOf } from './problem';

export { refit } from './refit';

/** Two joints close to a Bennett linkage and three to a 6R loop. The shorter race is first, in case it is exact. */
const RACES: Record<Pace, readonly (Effort & { readonly joints: number })[]> = {
  quick: [
    {
      joints: 3,
      targets: 7,
      draws: 1,
      pursued: 0,
      interpolated: 1,
      random: 3,
      heats: [{ rounds: 8, kept: 4 }],
      final: 6,
    },
  ],
  full: [
    {
      joints: 2,
      targets: 12,
      draws: 4,
      pursued: 1,
      interpolated: 2,
      random: 8,
      heats: [{ rounds: 15, kept: 1 }],
      final: 100,
    },
    {
      joints: 3,
      targets: 14,
      draws: 6,
      pursued: 6,
      interpolated: 10,
      random: 40,
      heats: [
        { rounds: 10, kept: 16 },
        { rounds: 25, kept: 5 },
      ],
      final: 150,
    },
  ],
};

/** A miss below this share of the poses' radius ends the search. */
const EXACT = 1e-7;

/** How many loops are offered, and how many of them may share one motion while there are others. */
const OFFERED = { loops: 6, ofOneMotion: 3 };

/** Motions whose misses differ by less than this share are one. */
const SAME_MISS = 1e-3;

/** Loops that come close to the poses, the best first. It yields the best so far. */
export function* searchFits(task: PosesTask, pace: Pace): Stepwise<LoopCandidate[], LoopCandidate> {
  const problem = fitProblem(task);
  const random = seededRandom(1);
  const motions: FittedLoop[][] = [];
  let leader: FittedLoop | undefined;
  for (const { joints, ...effort } of RACES[pace]) {
    for (const entry of race(problem.goal, joints, effort, random)) {
      if (!entry || (pace === 'quick' && !entry.finished)) {
        yield;
        continue;
      }
      const rough = fittedLoops(problem, recordOf(problem, entry.chain), 'rough');
      const loops = entry.finished
        ? confirmed(problem, rough, pace === 'quick' ? 1 : OFFERED.ofOneMotion)
        : rough;
      const best = loops.at(0);
      if (!best) continue;
      if (pace === 'quick') return loops;
      if (entry.finished && best.fit.rootMeanSquare < EXACT * problem.ball.radius) {
        return confirmed(problem, rough, OFFERED.loops);
      }
      if (entry.finished) motions.push(loops);
      if (!leader || best.cost < leader.cost) yield (leader = best);
    }
  }
  return shortlist(problem, motions);
}

/** The first loops that are still sound on a closer look. */
function confirmed(problem: FitProblem, rough: readonly FittedLoop[], count: number): FittedLoop[] {
  const loops: FittedLoop[] = [];
  for (const { choice } of rough) {
    if (loops.length < count) loops.push(...fittedLoops(problem, choice.through, 'fine', choice.orders));
  }
  return loops.sort((a, b) => a.cost - b.cost);
}

/** Each motion once, and a Bennett linkage only if it is nearly as close as the closest loop. */
function shortlist({ ball }: FitProblem, motions: readonly FittedLoop[][]): FittedLoop[] {
  const missOf = ([{ fit }]: readonly FittedLoop[]): number => fit.rootMeanSquare + NEGLIGIBLE * ball.radius;
  const ranked = motions.toSorted(([a], [b]) => a.cost - b.cost);
  const closest = Math.min(...motions.map(missOf));
  return ranked
    .filter((motion) => motion[0].name === '6R loop' || missOf(motion) <= BENNETT_ALLOWANCE * closest)
    .filter((motion, place, all) =>
      all.slice(0, place).every((other) => Math.abs(missOf(motion) / missOf(other) - 1) > SAME_MISS),
    )
    .flat()
    .sort((a, b) => a.cost - b.cost)
    .slice(0, OFFERED.loops);
}

/** The loop that a choice names, as it is. */
export function realiseFit(task: PosesTask, { through, orders }: ChainLoopChoice): LoopCandidate | undefined {
  return fittedLoops(fitProblem(task), through, 'fine', orders).at(0);
}
