import type { Linkage } from '../../linkage/linkage';
import { relay, type Stepwise } from '../../math/stepwise';
import { blockedAnyway } from '../blocked';
import { isFloor } from '../bodies';
import { type Build, type BuildRequest, runningGap } from '../build';
import { searchBuild } from '../search/search';
import type { Stations } from '../stations';
import { bentAround } from './bend';
import { withBracket } from './bracket';

/** Bars that are to be bent start from a layout with this many radii more gap, so that they can leave their hubs. */
const ELBOW_ROOM = 0.5;

/**
 * Bodies for a single loop among `request.solids`, with the object joined to the tool link. Straight bars are
 * tried first, then bent ones. Failing both, it returns bars that are clear but lack the bracket, or else the least
 * bad attempt. It yields the stations of each better build with straight bars.
 */
export function* searchLoopAmong(loop: Linkage, request: BuildRequest): Stepwise<Build, Stations> {
  const { barRadius, solids = [] } = request;
  if (solids.every(isFloor) || blockedAnyway(loop, solids)) return yield* searchBuild(loop, request);
  const gap = runningGap(request);
  let joined: Build | undefined;
  let bare: Build | undefined;

  function* join(build: Build): Stepwise<Build | undefined> {
    if (build.length < (bare?.length ?? Infinity)) bare = build;
    const whole = yield* withBracket(loop, build, { barRadius, gap });
    if (whole && whole.length < (joined?.length ?? Infinity)) joined = whole;
    return whole;
  }

  function* bendAndJoin(straight: Build): Stepwise<Build | undefined> {
    const bent = yield* bentAround(loop, straight, solids, { barRadius, gap });
    return bent && (yield* join(bent));
  }

  const leastBad = yield* searchBuild(loop, request, { bends: false, complete: join });
  if (!joined) {
    const roomy = { ...request, gap: gap + ELBOW_ROOM * barRadius };
    yield* relay(searchBuild(loop, roomy, { bends: true, complete: bendAndJoin }), () => undefined);
  }
  if (joined) return joined;
  const fallback = bare ?? leastBad;
  return solids.some(({ role }) => role === 'object') ? { ...fallback, lacks: ['tool'] } : fallback;
}
