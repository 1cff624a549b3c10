/* The drive's pin is drawn out on the ground's side, as in Li, Nawratil, Rist and Hensel (2020), figure 10. */
import { type Line, pointAlong } from '../../../geometry/line';
import { cross, length, perpendicular, scale, unit, type Vec3 } from '../../../geometry/vector';
import type { Linkage } from '../../../linkage/linkage';
import type { Stepwise } from '../../../math/stepwise';
import type { Bodies, BodyRef, Hull } from '../../bodies';
import { hubsOf } from '../../hubs/hubs';
import { type Mount, sweptByUnit } from '../solids';
import type { Job } from './job';

/** An axis counts as upright when its sine to the vertical is below this. */
const UPRIGHT = 1e-6;

/** The unit moves out by at least the machine's size over this. */
const MOST_STEPS = 100;

export const isUpright = (direction: Vec3): boolean => Math.hypot(direction[0], direction[1]) < UPRIGHT;

/** From the end of the ground's hub on the drive joint, away from the other hub. Undefined if it has no such end. */
export function wayOut(linkage: Linkage, bodies: Bodies): Line | undefined {
  const hubs = hubsOf(linkage, bodies, linkage.drive);
  const side = hubs.findIndex(({ link }) => link === linkage.ground);
  if (hubs.length !== 2 || side < 0) return undefined;
  const { axis } = linkage.joints[linkage.drive];
  return side === 0
    ? { point: pointAlong(axis, hubs[0].from), direction: scale(axis.direction, -1) }
    : { point: pointAlong(axis, hubs[1].to), direction: axis.direction };
}

/** The nearest place, at least `least` along the way, at which the drive unit is free and the sleeve can reach it. */
export function* placeUnit(job: Job, way: Line, least: number): Stepwise<Mount | undefined> {
  const { linkage, site, room, sleeveRadius } = job;
  const { ground, drive } = linkage;
  // A motor stands with one side level.
  const level = cross([0, 0, 1], way.direction);
  const across = length(level) > UPRIGHT ? unit(level) : perpendicular(way.direction);
  const isOtherBody = ({ kind, index }: BodyRef): boolean => kind !== 'pin' || index !== drive;
  const isInSleevesWay = (ref: BodyRef, { link }: Hull): boolean =>
    isOtherBody(ref) && (ref.kind !== 'bar' || link !== ground);

  // The hub is clear already, perhaps by less than `room`, so the sleeve is looked at from just beyond it.
  let reached = Math.min(least, sleeveRadius);
  for (let place = least; place < least + 2 * site.size;) {
    const stretch = {
      points: [pointAlong(way, reached), pointAlong(way, place)],
      radius: sleeveRadius,
      link: ground,
    };
    if (site.shortfall(stretch, job.gap, isInSleevesWay) > 0) return undefined;
    const mount = { drive: job.drive, outlet: { ...way, point: pointAlong(way, place) }, across };
    const overlap = Math.max(
      ...sweptByUnit(mount, job, ground).map((hull) => site.shortfall(hull, room, isOtherBody)),
    );
    if (overlap === 0) return mount;
    reached = place;
    place += Math.max(overlap, sleeveRadius / 2, site.size / MOST_STEPS);
    yield;
  }
  return undefined;
}
