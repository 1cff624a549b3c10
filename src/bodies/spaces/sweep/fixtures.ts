import { placeNearest, pointAlong } from '../../../geometry/line';
import type { Linkage } from '../../../linkage/linkage';
import type { Bodies, Capsule } from '../../bodies';
import { hubsOf } from '../../hubs/hubs';
import { type Barrier, CapsuleBarrier, SolidBarrier } from './barrier';

/** What a link must avoid and what does not grow: all solids, its own too, and the pins but for its own hubs. */
export function fixturesFor(linkage: Linkage, bodies: Bodies, link: number): Barrier[] {
  const pins = bodies.pins.flatMap((pin, joint) =>
    linkage.joints[joint].links.includes(link) ? neighboursShare(linkage, bodies, joint, link) : [pin],
  );
  return [
    ...(bodies.solids ?? []).map((solid) => new SolidBarrier(solid)),
    ...pins.map((pin) => new CapsuleBarrier(pin)),
  ];
}

/**
 * The room on one of the link's pins for the other link's hubs, each up to halfway to the next. It turns in itself,
 * so to this link it stands still.
 */
function neighboursShare(linkage: Linkage, bodies: Bodies, joint: number, link: number): Capsule[] {
  const { axis } = linkage.joints[joint];
  const pin = { ...bodies.pins[joint], link };
  const hubs = hubsOf(linkage, bodies, joint);
  if (hubs.length < 2) return [pin];
  const [low, high] = [pin.from, pin.to].map((end) => placeNearest(axis, end)).sort((a, b) => a - b);
  const borders = [low, ...hubs.slice(1).map(({ from }, index) => (hubs[index].to + from) / 2), high];
  return hubs.flatMap((hub, index) =>
    hub.link === link
      ? []
      : [{ ...pin, from: pointAlong(axis, borders[index]), to: pointAlong(axis, borders[index + 1]) }],
  );
}
