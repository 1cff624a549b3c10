import { type Bore, distanceToBore } from './fibres';
import type { Site } from './site';

/** The search outwards goes in steps of this share of the way so far, and at least of the pin's radius. */
const STRIDE = 0.2;

/**
 * What must be bored out of a joint's own links for a fastener to go in from the upper end: from the seat of its
 * head to the end of the first stretch beyond the hub in which the fastener can be brought onto the axis.
 */
export function wayIn(site: Site, seat: number, radius: number, fastenerLength: number): Bore {
  const obstacles = [...site.bars, ...site.neighbours];
  const mouth = site.hubs[site.hubs.length - 1].to + site.radius;
  for (let from = mouth; ; from += STRIDE * Math.max(site.radius, from - mouth)) {
    const stretch = { from, to: from + fastenerLength, radius };
    const isFree = obstacles.every(
      (other) => distanceToBore(site, stretch, other.from, other.to) >= radius + other.radius,
    );
    if (isFree) return { ...stretch, from: seat };
  }
}
