import { pointAlong } from '../geometry/line';
import type { Linkage } from '../linkage/linkage';
import type { Bodies, Capsule } from './bodies';

/**
 * For each joint, the places along its axis where the bars of its first and its second link end. The pin spans
 * the two, and the hinge is said to sit midway. These numbers are all that is free in a loop's bodies.
 */
export type Stations = readonly (readonly [number, number])[];

/** Places along their axes, by joint id, at which the user has fixed hinges. */
export type FixedHinges = Readonly<Record<string, number>>;

export function hingePlace(stations: Stations, joint: number): number {
  return (stations[joint][0] + stations[joint][1]) / 2;
}

/** The stations with each fixed hinge slid to its place, and all else as it was. */
export function slideHinges(loop: Linkage, stations: Stations, hinges: FixedHinges): Stations {
  return stations.map(([first, second], joint) => {
    const { id } = loop.joints[joint];
    const shift = Object.hasOwn(hinges, id) ? hinges[id] - hingePlace(stations, joint) : 0;
    return [first + shift, second + shift];
  });
}

/** The bars and pins of a single loop: bar i is link i, and every other link carries both of its pins. */
export function bodiesAt(loop: Linkage, stations: Stations, radius: number): Bodies {
  const pins = loop.joints.map(({ axis, links }, joint): Capsule => ({
    from: pointAlong(axis, stations[joint][0]),
    to: pointAlong(axis, stations[joint][1]),
    radius,
    link: links[joint % 2],
  }));
  const bars = pins.map((pin, link): Capsule => ({
    from: pins[(link + pins.length - 1) % pins.length].to,
    to: pin.from,
    radius,
    link,
  }));
  return { bars, pins };
}
