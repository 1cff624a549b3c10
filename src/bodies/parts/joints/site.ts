import { type Line, placeNearest, pointAlong } from '../../../geometry/line';
import { distance, scale, type Vec3 } from '../../../geometry/vector';
import { jointsByLink, type Linkage } from '../../../linkage/linkage';
import type { Bodies, Capsule } from '../../bodies';
import { type Hub, hubsOf } from '../../hubs/hubs';

/** A joint and what lies round it. Places are measured along `axis`. */
export interface Site {
  readonly joint: number;
  readonly id: string;
  readonly axis: Line;
  /** Of its pin. */
  readonly radius: number;
  readonly hubs: readonly Hub[];
  /** All bars of its two links. */
  readonly bars: readonly Capsule[];
  /** The other pins of its two links. */
  readonly neighbours: readonly Capsule[];
}

/** Points nearer than this share of a radius are the same. */
export const SAME = 1e-5;

export function sitesOf(linkage: Linkage, bodies: Bodies): Site[] {
  const jointsOn = jointsByLink(linkage);
  return linkage.joints.map(({ id, axis, links }, joint) => ({
    joint,
    id,
    axis,
    radius: bodies.pins[joint].radius,
    hubs: hubsOf(linkage, bodies, joint),
    bars: bodies.bars.filter(({ link }) => links.includes(link)),
    neighbours: links
      .flatMap((link) => jointsOn[link])
      .filter((other) => other !== joint)
      .map((other) => bodies.pins[other]),
  }));
}

/** The same site, seen from the other end of its axis. */
export function reversed(site: Site): Site {
  return {
    ...site,
    axis: { ...site.axis, direction: scale(site.axis.direction, -1) },
    hubs: site.hubs.map(({ link, from, to }) => ({ link, from: -to, to: -from })).reverse(),
  };
}

/** The same site, with places measured from this one. */
export function measuredFrom(site: Site, place: number): Site {
  return {
    ...site,
    axis: { ...site.axis, point: pointAlong(site.axis, place) },
    hubs: site.hubs.map(({ link, from, to }) => ({ link, from: from - place, to: to - place })),
  };
}

/** Whether a bar's end lies in one of the site's hubs. */
export function isSeated({ axis, hubs, radius }: Site, end: Vec3): boolean {
  const [place, slack] = [placeNearest(axis, end), SAME * radius];
  return (
    distance(end, pointAlong(axis, place)) <= slack &&
    hubs.some(({ from, to }) => from - slack <= place && place <= to + slack)
  );
}

export const barsOf = ({ bars }: Site, link: number): Capsule[] => bars.filter((bar) => bar.link === link);
