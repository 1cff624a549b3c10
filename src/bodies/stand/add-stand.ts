import { reachAlong } from '../../geometry/convex/support';
import { type Line, placeNearest } from '../../geometry/line';
import type { Linkage } from '../../linkage/linkage';
import type { Stepwise } from '../../math/stepwise';
import { type Bodies, type Capsule, type Hull, isFloor } from '../bodies';
import { type Build, buildOf } from '../build';
import { crowdedJoints } from '../hubs/hubs';
import { proveClearance } from '../prove';
import { floorSolid } from '../surroundings/solids';
import { loadOf, steadied, withCapsules } from './grounding/balance';
import { findFeet, footThickness, isFree } from './grounding/feet';
import type { Job } from './grounding/job';
import { findLegs } from './grounding/legs';
import { Site } from './grounding/site';
import { isUpright, placeUnit, wayOut } from './grounding/sleeve';
import { type Mount, sweptByUnit, withStand } from './solids';
import type { DriveUnit } from './stand';

export interface StandRequest {
  readonly drive: DriveUnit;
  /** The running gap that the stand keeps from all else. */
  readonly gap: number;
  /** One millimetre in the design's units. */
  readonly millimetre: number;
  /** The height of the floor, if the bodies have none. Without either, one is chosen. */
  readonly floor?: number;
}

/** Legs are tried at these multiples of the radius of the ground's bars. */
const STOUTNESS = [2, 1.4, 1];
/** Samples are trusted to a share of the sleeve's radius. The second try is for when the proof rejects the first. */
const TRIES = [
  { margin: 0.15, isWary: false },
  { margin: 0.5, isWary: true },
];
/** If no leg is found from the shortest sleeve, one is tried that is longer by this share of the machine's size. */
const LONGER_SLEEVE = 0.25;
/** If no leg is found to the best foot, one is tried to any of this many in all. */
const FEET = 6;
/** The proof's bound may fall short of the gap by this share of the sleeve's radius. */
const PROOF_SLACK = 0.01;

/**
 * The bodies with a sleeve, a drive unit, legs and a foot, proved clear; or undefined if none are found. The bodies
 * must be clear, and have no stand yet. Nothing of theirs moves, but that the drive's pin grows longer.
 */
export function* addStand(
  linkage: Linkage,
  plain: Bodies,
  request: StandRequest,
): Stepwise<Build | undefined> {
  checkRequest(plain, request);
  const way = wayOut(linkage, plain);
  if (!way) return undefined;
  const { drive, gap, millimetre, floor } = request;
  const { solids = [] } = plain;
  const needsFloor = floor !== undefined && !solids.some(isFloor);
  const bodies = needsFloor ? { ...plain, solids: [...solids, floorSolid(linkage, floor)] } : plain;
  const sleeveRadius = bodies.pins[linkage.drive].radius;
  const barRadius = Math.max(
    ...bodies.bars.flatMap(({ link, radius }) => (link === linkage.ground ? [radius] : [])),
  );
  const site = new Site(linkage, bodies, sleeveRadius / 2);
  const legRadii = STOUTNESS.map((stoutness) => stoutness * barRadius);
  const job = { linkage, bodies, drive, gap, millimetre, sleeveRadius, site, legRadii };

  for (const { margin, isWary } of TRIES) {
    const stood = yield* findStand({ ...job, isWary, room: gap + margin * sleeveRadius }, way);
    if (!stood) return undefined;
    const build = buildOf(linkage, stood);
    const { verdict, lowerBound } = build.clearance;
    yield;
    const keepsGap = (): boolean =>
      lowerBound + PROOF_SLACK * sleeveRadius >= Math.min(gap, proveClearance(linkage, bodies).lowerBound);
    if (verdict === 'clear' && keepsGap() && isSleeveClear(linkage, stood, way)) return build;
  }
  return undefined;
}

function* findStand(job: Job, way: Line): Stepwise<Bodies | undefined> {
  const shortest = yield* placeUnit(job, way, Math.max(job.legRadii[0], job.sleeveRadius) + 2 * job.room);
  if (!shortest) return undefined;
  const stood = yield* standUnder(job, way, shortest);
  if (stood) return stood;
  const longer = yield* placeUnit(
    job,
    way,
    placeNearest(way, shortest.outlet.point) + LONGER_SLEEVE * job.site.size,
  );
  return longer && (yield* standUnder(job, way, longer));
}

function* standUnder(job: Job, way: Line, mount: Mount): Stepwise<Bodies | undefined> {
  const { linkage, bodies } = job;
  const outlet = mount.outlet.point;
  const pins = bodies.pins.with(
    linkage.drive,
    drawnOut(bodies.pins[linkage.drive], mount.outlet, linkage.ground),
  );
  const unit = sweptByUnit(mount, job, linkage.ground);
  const load = loadOf(job, mount, [...bodies.bars, ...pins]);
  const feet = yield* findFeet(job, { load, floor: floorUnder(job, unit), outlet, unit }, FEET);
  for (const choice of [feet.slice(0, 1), feet.slice(1)].filter(({ length }) => length > 0)) {
    const found = yield* findLegs(job, { way, sleeve: placeNearest(way, outlet), unit, feet: choice });
    if (!found) continue;
    const foot = steadied(found.foot, withCapsules(job, load, found.legs));
    if (!isFree(job, foot, unit)) continue;
    const legged = { ...bodies, bars: [...bodies.bars, ...found.legs], pins };
    return withStand(linkage, legged, { ...mount, foot }, job.millimetre);
  }
  return undefined;
}

/** The pin becomes the ground's, since legs may hang on it. */
function drawnOut(pin: Capsule, outlet: Line, ground: number): Capsule {
  const end = placeNearest(outlet, pin.from) > placeNearest(outlet, pin.to) ? 'from' : 'to';
  return { ...pin, [end]: outlet.point, link: ground };
}

/** A level planar linkage whose tool is lowest draws on the floor. Under any other there is room for the foot. */
function floorUnder(job: Job, unit: readonly Hull[]): number {
  const { linkage, bodies, site, room, sleeveRadius } = job;
  const given = bodies.solids?.find(isFloor);
  if (given) return reachAlong(given.points, [0, 0, 1]) + given.radius;
  const lowest = Math.min(site.lowest, ...unit.map(({ points }) => -reachAlong(points, [0, 0, -1])));
  const isLevel = linkage.joints.every(({ axis }) => isUpright(axis.direction));
  const draws = isLevel && linkage.tool.pose.position[2] < lowest + sleeveRadius + room;
  return draws ? lowest - room : lowest - 2 * room - footThickness(job);
}

/** The proof of all bodies lets a pin touch the bars of both its links, and the other pins of its own. */
function isSleeveClear(linkage: Linkage, bodies: Bodies, way: Line): boolean {
  const { radius, link } = bodies.pins[linkage.drive];
  const sleeve = { from: way.point, to: bodies.stand?.outlet.point ?? way.point, radius, link };
  const driven = bodies.bars.filter(
    (bar) => bar.link !== link && linkage.joints[linkage.drive].links.includes(bar.link),
  );
  return (
    proveClearance(linkage, { bars: [sleeve, ...driven], pins: [] }).verdict === 'clear' &&
    !crowdedJoints(linkage, bodies).some((pair) => pair.includes(linkage.drive))
  );
}

function checkRequest({ stand }: Bodies, { gap, millimetre, floor = 0 }: StandRequest): void {
  if (stand) throw new RangeError('These bodies have a stand already.');
  if (!(gap >= 0 && gap < Infinity))
    throw new RangeError(`The running gap must be zero or more, not ${gap}.`);
  if (!(millimetre > 0 && millimetre < Infinity)) {
    throw new RangeError(`A millimetre must be a positive length, not ${millimetre}.`);
  }
  if (!Number.isFinite(floor)) throw new RangeError(`The floor must be at a finite height, not ${floor}.`);
}
