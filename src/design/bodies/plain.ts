/* Straight bars on a loop that has nothing round it. This is all that the first screen needs. */
import { buildAt } from '../../bodies/build';
import { searchBuild } from '../../bodies/search/search';
import { bodiesAt } from '../../bodies/stations';
import { relay } from '../../math/stepwise';
import type { BodyMethods } from './embody';

export const PLAIN_BODIES: BodyMethods = {
  *search({ bodies: { barRadius, gap, hinges } }, loop) {
    const build = yield* relay(searchBuild(loop, { barRadius, gap, hinges }), (stations) => ({
      stations,
      bodies: bodiesAt(loop, stations, barRadius),
    }));
    return { build };
  },
  restore: ({ bodies: { barRadius } }, loop, { stations }) =>
    stations.length === loop.joints.length ? { build: buildAt(loop, stations, barRadius) } : undefined,
};
