/* What the bodies must be for parts to fit inside them, keep apart and hold together. */
import { segmentOffset } from '../../geometry/segment';
import { length } from '../../geometry/vector';
import type { Linkage } from '../../linkage/linkage';
import { roundedTo } from '../../math/numbers/digits';
import type { Bodies, Capsule } from '../bodies';
import { crowdedJoints } from '../hubs/hubs';
import type { Hardware } from './hardware';
import { isSeated, SAME, type Site } from './joints/site';
import { Unmakeable } from './unmakeable';

/** As shares of the hub radius. With less, the facets of a mesh would rub; with more, a head would hold nothing. */
const FITS = { least: 0.006, most: 0.2 };

export const nameOf = ({ id }: { readonly id: string }): string => id.toUpperCase();

export function inMillimetres(value: number, { millimetre }: Hardware): string {
  return `${roundedTo(value / millimetre, 2)} mm`;
}

export function checkFit(hardware: Hardware): void {
  const [least, most] = [FITS.least, FITS.most].map((share) => share * hardware.hubRadius);
  if (hardware.fit >= least && hardware.fit <= most) return;
  const [fit, low, high] = [hardware.fit, least, most].map((value) => inMillimetres(value, hardware));
  throw new Unmakeable(
    `A fit of ${fit} does not suit joints of this size. Use one between ${low} and ${high}.`,
  );
}

export function checkCrowding(linkage: Linkage, bodies: Bodies): void {
  const crowded = crowdedJoints(linkage, bodies).at(0);
  if (!crowded) return;
  const [first, second] = crowded.map((joint) => nameOf(linkage.joints[joint]));
  throw new Unmakeable(
    `The hubs of ${first} and ${second} would run into each other. Slide one hinge along its axis, or use thinner bars.`,
  );
}

export function checkSite(site: Site, hardware: Hardware): void {
  const { hubs, radius } = site;
  if (radius < (1 - SAME) * hardware.hubRadius) {
    const [has, needs] = [radius, hardware.hubRadius].map((value) => inMillimetres(value, hardware));
    throw new Unmakeable(
      `The pin of ${nameOf(site)} has a radius of ${has}, and its joint needs ${needs}. Search the bars again.`,
    );
  }
  if (hubs.length < 2) throw new Unmakeable(`One link has no bar that ends on the pin of ${nameOf(site)}.`);
  if (hubs.length > 3)
    throw new Unmakeable(`Both links pass through ${nameOf(site)}, so it cannot be assembled.`);
  if (hubs.slice(1).some(({ from }, index) => from - hubs[index].to < 2 * (1 - SAME) * radius)) {
    throw new Unmakeable(`The pin of ${nameOf(site)} is too short for its hubs. Search the bars again.`);
  }
}

/** A link's bars must hang together, by meeting each other or by ending in the same joint. */
export function checkOnePiece(id: string, bars: readonly Capsule[], sites: readonly Site[]): void {
  const holds = (site: Site, { from, to }: Capsule): boolean => isSeated(site, from) || isSeated(site, to);
  const joined = (a: Capsule, b: Capsule): boolean =>
    length(segmentOffset(a.from, a.to, b.from, b.to)) < Math.max(a.radius, b.radius) ||
    sites.some((site) => holds(site, a) && holds(site, b));
  const reached = new Set(bars.slice(0, 1));
  for (const bar of reached) for (const other of bars) if (joined(bar, other)) reached.add(other);
  if (reached.size < bars.length) throw new Unmakeable(`The bars of ${id} do not hang together.`);
}
