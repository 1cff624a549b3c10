import { advance, distance, subtract } from '../../geometry/vector';
import type { Linkage } from '../../linkage/linkage';
import type { Stepwise } from '../../math/stepwise';
import { pinchIn } from '../blocked';
import type { Capsule } from '../bodies';
import { type Build, buildOf } from '../build';
import { findRoute } from '../routing/router';
import { Sweeps } from '../routing/sweeps';
import { onSegment, type Terminal } from '../routing/terminal';
import { entersObject, onSkin, skinOf } from './grips';
import { type BarRequest, barsAlong, roomFor } from './lay-bars';

/** A route that the proof turns down is looked for again, with the spot that it found among the samples. */
const TRIES = 3;
/** The router gives up after this many bends: trying another layout pays better than trying longer. */
const STEPS = 100;
/** A bracket leaves its bar at least this share of the bar's length from the ends, where the hubs are. */
const INSET = 0.1;

/**
 * The build with its object joined to the tool link's bars, proved to keep the running gap. It is the build as it
 * was if there is no object or a bar already enters it, and undefined if no bracket is found.
 */
export function* withBracket(
  linkage: Linkage,
  build: Build,
  request: BarRequest,
): Stepwise<Build | undefined> {
  const { bodies, stations } = build;
  const { link } = linkage.tool;
  const skin = skinOf(bodies.solids ?? []);
  const own = bodies.bars.filter((bar) => bar.link === link);
  if (skin.length === 0 || own.some((bar) => entersObject(bar, skin))) return build;

  const sweeps = new Sweeps(linkage, bodies, link);
  const goal = onSkin(skin, own);
  const reach =
    Math.max(...own.map(({ from, to }) => distance(from, to) + distance(from, goal.nearest(from)))) / 2;
  for (let seed = 1; seed <= TRIES; seed++) {
    const isFree = sweeps.admits(roomFor(request));
    const route = yield* findRoute({
      isFree,
      starts: own.map(offTheEnds),
      goals: [goal],
      reach,
      seed,
      steps: STEPS,
    });
    if (!route) return undefined;
    const bars = [...bodies.bars, ...barsAlong(route.points, link, request.barRadius)];
    const joined = { ...buildOf(linkage, { ...bodies, bars }), stations };
    const pinch = pinchIn(linkage, joined, request.gap);
    if (!pinch) return joined;
    sweeps.watch(pinch.angle);
  }
  return undefined;
}

function offTheEnds({ from, to }: Capsule): Terminal {
  const way = subtract(to, from);
  return onSegment(advance(from, way, INSET), advance(to, way, -INSET));
}
