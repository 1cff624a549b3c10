import { distance } from '../../geometry/vector';
import type { Linkage } from '../../linkage/linkage';
import type { Stepwise } from '../../math/stepwise';
import { pinchIn } from '../blocked';
import type { Solid } from '../bodies';
import { type Build, buildOf } from '../build';
import { findRoute } from '../routing/router';
import { Sweeps } from '../routing/sweeps';
import { atPoint } from '../routing/terminal';
import { type BarRequest, barsAlong, roomFor } from './lay-bars';

/** On average a link may be routed this often before the layout is given up. */
const ROUTES_PER_LINK = 2;

/** A loop's straight bars among solids, with those that the proof finds pinched led round them, from hub to hub. */
export function* bentAround(
  loop: Linkage,
  straight: Build,
  solids: readonly Solid[],
  request: BarRequest,
): Stepwise<Build | undefined> {
  const watched: number[] = [];
  let bodies = { ...straight.bodies, solids };
  for (let seed = 1; seed <= ROUTES_PER_LINK * loop.links.length; seed++) {
    const build = { ...buildOf(loop, bodies), stations: straight.stations };
    const pinch = pinchIn(loop, build, request.gap);
    if (!pinch) return build;
    const bar = pinch.capsules.find(({ kind }) => kind === 'bar');
    if (!bar) return undefined;

    const { link } = bodies.bars[bar.index];
    const { from, to } = straight.bodies.bars[link];
    const sweeps = new Sweeps(loop, bodies, link);
    watched.push(pinch.angle);
    for (const angle of watched) sweeps.watch(angle);
    const isFree = sweeps.admits(roomFor(request));
    const reach = distance(from, to) / 2;
    const route = yield* findRoute({ isFree, starts: [atPoint(from)], goals: [atPoint(to)], reach, seed });
    if (!route) return undefined;
    const others = bodies.bars.filter((other) => other.link !== link);
    const bars = [...others, ...barsAlong(route.points, link, request.barRadius)];
    bodies = { ...bodies, bars: bars.toSorted((a, b) => a.link - b.link) };
  }
  return undefined;
}
