import { distance } from '../../geometry/vector';
import type { Stepwise } from '../../math/stepwise';
import { pinchIn } from '../blocked';
import { type Build, buildOf } from '../build';
import { findRoute } from '../routing/router';
import { Sweeps } from '../routing/sweeps';
import { onSegment } from '../routing/terminal';
import { barsAlong, roomFor } from '../surroundings/lay-bars';
import type { Task } from './draft/task';

/** The build with bars from any of the tool link's to the tool, proved to keep the running gap; or undefined. */
export function* reachTool(
  { linkage, radius, gap, goal }: Task,
  { bodies }: Build,
): Stepwise<Build | undefined> {
  const { link } = linkage.tool;
  const own = bodies.bars.filter((bar) => bar.link === link);
  const route = yield* findRoute({
    isFree: new Sweeps(linkage, bodies, link).admits(roomFor({ barRadius: radius, gap })),
    starts: own.map(({ from, to }) => onSegment(from, to)),
    goals: [goal],
    reach: Math.max(...own.map(({ from }) => distance(from, goal.nearest(from)))) / 2,
  });
  if (!route) return undefined;
  const build = buildOf(linkage, {
    ...bodies,
    bars: [...bodies.bars, ...barsAlong(route.points, link, radius)],
  });
  return pinchIn(linkage, build, gap) ? undefined : build;
}
