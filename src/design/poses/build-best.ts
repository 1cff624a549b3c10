import type { Build, BuildRequest } from '../../bodies/build';
import { searchBuild } from '../../bodies/search/search';
import { bodiesAt } from '../../bodies/stations';
import { loopLength } from '../../linkage/loop/loop';
import { relay, type Stepwise } from '../../math/stepwise';
import type { LoopCandidate, Solved } from '../solution';

/** Bodies this much longer than the bare loop spoil it, so the next candidates get a chance to do better. */
const SPRAWLING = 1.6;

/** How many candidates are given bodies at most while one is clear but sprawls, and while none is clear. */
const TRIES = { whileSprawling: 3, whileColliding: 9 };

/** Lengthening the bodies counts against a candidate as enlarging it does in the ranking. */
const SPRAWL_WEIGHT = 2;

/** Gives bodies to the contenders in turn, and settles on the best that is clear, or else on the first. */
export function* buildBest(
  bare: Solved,
  contenders: readonly LoopCandidate[],
  request: BuildRequest,
): Stepwise<Solved, Solved> {
  let best: { solved: Solved; cost: number } | undefined;
  for (const [tried, chosen] of contenders.slice(0, TRIES.whileColliding).entries()) {
    if (best && (chosen.cost >= best.cost || (best.cost < Infinity && tried >= TRIES.whileSprawling))) break;
    const build = yield* relay(searchBuild(chosen.linkage, request), (stations): Solved | undefined =>
      tried > 0
        ? undefined
        : {
            ...bare,
            chosen,
            build: { stations, bodies: bodiesAt(chosen.linkage, stations, request.barRadius) },
          },
    );
    const cost = chosen.cost + costOfBodies(chosen, build);
    if (!best || cost < best.cost) best = { solved: { ...bare, chosen, build }, cost };
  }
  return best?.solved ?? bare;
}

function costOfBodies({ linkage }: LoopCandidate, { length, clearance }: Build): number {
  if (clearance.verdict !== 'clear') return Infinity;
  return SPRAWL_WEIGHT * Math.log(Math.max(1, length / loopLength(linkage) / SPRAWLING));
}
