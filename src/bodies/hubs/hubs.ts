/* A pin is the room for a joint. Each of its two links has a stretch of it as a hub. */
import { placeNearest, pointAlong } from '../../geometry/line';
import { segmentOffset } from '../../geometry/segment';
import { distance, length } from '../../geometry/vector';
import { jointsByLink, type Linkage } from '../../linkage/linkage';
import type { Bodies } from '../bodies';

/** A bar's end is on a pin's centre line when it is within this share of the pin's radius. */
const SEATED = 1e-6;

/** The first and the last of successive places along a joint's axis at which bars of one link end. */
export interface Hub {
  readonly link: number;
  readonly from: number;
  readonly to: number;
}

/**
 * A joint's hubs, by rising place. There are two, or else three: then the link that has the pin passes through
 * the other's hub as a crankshaft does, and goes on beyond it.
 */
export function hubsOf({ joints }: Linkage, { bars, pins }: Bodies, joint: number): Hub[] {
  const { axis, links } = joints[joint];
  const pin = pins[joint];
  const slack = SEATED * pin.radius;
  const [low, high] = [pin.from, pin.to].map((end) => placeNearest(axis, end)).sort((a, b) => a - b);
  const seats = bars
    .filter(({ link }) => links.includes(link))
    .flatMap(({ from, to, link }) => [from, to].map((end) => ({ end, link, place: placeNearest(axis, end) })))
    .filter(({ end, place }) => distance(end, pointAlong(axis, place)) <= slack)
    .filter(({ place }) => low - slack <= place && place <= high + slack)
    .sort((a, b) => a.place - b.place);
  const hubs: Hub[] = [];
  for (const { link, place } of seats) {
    const last = hubs.at(-1);
    if (last?.link === link) hubs[hubs.length - 1] = { ...last, to: place };
    else hubs.push({ link, from: place, to: place });
  }
  return hubs;
}

/**
 * Pairs of joints of one link whose pins overlap, which leaves no room for their hubs. The proof passes over pins
 * that are fixed to the same link; they never move against each other, so one look settles it.
 */
export function crowdedJoints(linkage: Linkage, { pins }: Bodies): (readonly [number, number])[] {
  return jointsByLink(linkage).flatMap((joints) =>
    joints.flatMap((first, index) =>
      joints.slice(index + 1).flatMap((second) => {
        const [a, b] = [pins[first], pins[second]];
        const apart = length(segmentOffset(a.from, a.to, b.from, b.to)) > a.radius + b.radius;
        return apart ? [] : [[first, second] as const];
      }),
    ),
  );
}
