/* Bodies for any linkage: among the surroundings, with room for the joints' hardware, and on a stand. */
import { pinchIn } from '../../bodies/blocked';
import type { Bodies, Solid } from '../../bodies/bodies';
import { type Build, buildAt, buildOf, type BuildRequest, pinEnds, runningGap } from '../../bodies/build';
import { hubsOf } from '../../bodies/hubs/hubs';
import { isPlanar } from '../../bodies/layers/plane';
import { mayFreePen } from '../../bodies/layers/turns';
import { type Hardware, hardwareFor } from '../../bodies/parts/hardware';
import { type Grounded, searchGrounded } from '../../bodies/stand/search-grounded';
import { withStand } from '../../bodies/stand/solids';
import { solidsFor } from '../../bodies/surroundings/solids';
import { withDrive } from '../../linkage/drive/remount';
import { isSpatialLoop, type Linkage } from '../../linkage/linkage';
import { relay, type Stepwise } from '../../math/stepwise';
import { MILLIMETRES_PER_UNIT } from '../design';
import { meshOfObject } from '../fit/object-shape';
import type { MovedObject } from '../fit/moved-object';
import type { ShownBuild } from '../solution';
import type { BodyMethods, DesignWithBodies, Embodiment } from './embody';
import { asksPlainBodies, carriedObject, takesBodies } from './needs';
import { poseOfObstacle } from './obstacles';
import { PLAIN_BODIES } from './plain';
import { shapeBodies } from './shape-bodies';

export const ANY_BODIES: BodyMethods = {
  *search(design, linkage) {
    const { floor, obstacles = [] } = design.surroundings ?? {};
    if (obstacles.length === 0) return yield* searchAfresh(design, linkage);
    // An obstacle that is in nothing's way should change nothing.
    const without = yield* relay(
      searchAfresh({ ...design, surroundings: { floor } }, linkage),
      () => undefined,
    );
    return amongObstacles(design, linkage, without) ?? (yield* searchAfresh(design, linkage));
  },

  rivals: ({ chosen, candidates }) =>
    candidates.filter(
      (other) =>
        other !== chosen && takesBodies(other) && isPlanar(other.linkage) && mayFreePen(other.linkage),
    ),

  *standElsewhere(design, linkage, build) {
    const grounded = yield* ground(design, linkage, build, true);
    return grounded && mountingOf(grounded);
  },

  restore(design, mounted, { stations, capsules }) {
    const { barRadius } = design.bodies;
    if (!capsules) {
      const fits = isSpatialLoop(mounted) && stations.length === mounted.joints.length;
      return fits
        ? { build: buildAt(mounted, stations, barRadius, solidsOf(design, mounted, undefined)) }
        : undefined;
    }
    const { bars, pins, stand, lacks, drive } = capsules;
    const linkage = drivenAt(mounted, drive);
    if (!linkage || !isJoinedUp(mounted, capsules, barRadius)) return undefined;
    const plain = { bars, pins, solids: solidsOf(design, linkage, carriedObject(design)) };
    const bodies = stand ? withStand(linkage, plain, stand, millimetreOf(design)) : plain;
    return { build: { ...buildOf(linkage, bodies), stations, lacks }, drive };
  },
};

function* searchAfresh(design: DesignWithBodies, linkage: Linkage): Stepwise<Embodiment, ShownBuild> {
  if (isSpatialLoop(linkage) && asksPlainBodies(design)) return yield* PLAIN_BODIES.search(design, linkage);
  const found = yield* relay(
    shapeBodies(linkage, requestOf(design, linkage), design.bodies.barRadius, hardwareOf(design)),
    (bodies) => ({ stations: pinEnds(linkage, bodies), bodies }),
  );
  const build = withSoundOffer(design, found);
  if (!design.bodies.stand || build.clearance.verdict !== 'clear') return { build };

  const grounded = yield* ground(design, linkage, build, false);
  const drive = grounded && linkage.joints[grounded.linkage.drive].id;
  // A drive that the user has chosen is not changed behind their back.
  if (grounded && (design.mounting?.drive ?? drive) === drive) return { build: grounded.build, drive };
  return { build, noStand: { instead: grounded && mountingOf(grounded) } };
}

/** The same bodies, if they are all that was asked for and keep the running gap from the obstacles too. */
function amongObstacles(
  design: DesignWithBodies,
  linkage: Linkage,
  found: Embodiment,
): Embodiment | undefined {
  const { build, drive, noStand } = found;
  if (build.clearance.verdict !== 'clear' || noStand) return undefined;
  const driven = drivenAt(linkage, drive) ?? linkage;
  const obstacles = solidsOf(design, driven, undefined).filter(({ role }) => role === 'obstacle');
  const among = buildOf(driven, { ...build.bodies, solids: [...(build.bodies.solids ?? []), ...obstacles] });
  const gap = Math.min(runningGap(design.bodies), build.clearance.lowerBound);
  return pinchIn(driven, among, gap)
    ? undefined
    : { drive, build: { ...among, stations: build.stations, lacks: build.lacks } };
}

function drivenAt(linkage: Linkage, drive: string | undefined): Linkage | undefined {
  const joint = linkage.joints.findIndex(({ id }) => id === drive);
  if (joint < 0) return undefined;
  return joint === linkage.drive ? linkage : withDrive(linkage, joint);
}

const millimetreOf = ({ units }: DesignWithBodies): number => 1 / MILLIMETRES_PER_UNIT[units];

function hardwareOf(design: DesignWithBodies, barRadius: number = design.bodies.barRadius): Hardware {
  return hardwareFor(design.bodies.joints, barRadius, millimetreOf(design));
}

function hubRadiusOf(design: DesignWithBodies, barRadius: number): number {
  return hardwareOf(design, barRadius).hubRadius;
}

function requestOf(design: DesignWithBodies, linkage: Linkage): BuildRequest {
  const { barRadius, gap, hinges } = design.bodies;
  const solids = solidsOf(design, linkage, carriedObject(design));
  return { barRadius: hubRadiusOf(design, barRadius), gap, hinges, solids };
}

function solidsOf(
  { surroundings }: DesignWithBodies,
  linkage: Linkage,
  object: MovedObject | undefined,
): Solid[] {
  return solidsFor(linkage, {
    object: object && meshOfObject(object),
    floor: surroundings?.floor,
    obstacles: surroundings?.obstacles?.map((obstacle) => ({
      mesh: meshOfObject(obstacle.object),
      pose: poseOfObstacle(obstacle),
    })),
  });
}

/** Thinner bars are no remedy if the joints' hardware would still need thicker hubs. */
function withSoundOffer(design: DesignWithBodies, { thickest, ...build }: Build): Build {
  return thickest !== undefined && hubRadiusOf(design, thickest) === thickest
    ? { ...build, thickest }
    : build;
}

function ground(
  design: DesignWithBodies,
  linkage: Linkage,
  build: Build,
  otherGrounds: boolean,
): Stepwise<Grounded | undefined> {
  const { barRadius, stand } = design.bodies;
  const request = requestOf(design, linkage);
  return searchGrounded(
    linkage,
    request,
    { drive: stand?.drive ?? 'crank', gap: runningGap(request), millimetre: millimetreOf(design) },
    (mounted, asked) => shapeBodies(mounted, asked, barRadius, hardwareOf(design)),
    { otherGrounds, build },
  );
}

function mountingOf({ linkage: { links, joints, ground, drive } }: Grounded): {
  ground: string;
  drive: string;
} {
  return { ground: links[ground], drive: joints[drive].id };
}

/** A file can say anything. Capsules that are too thin, or hold no joint together, would be clear to no purpose. */
function isJoinedUp(linkage: Linkage, bodies: Bodies, barRadius: number): boolean {
  const { bars, pins } = bodies;
  return (
    pins.length === linkage.joints.length &&
    [...bars, ...pins].every(({ link, radius }) => link < linkage.links.length && radius >= barRadius) &&
    linkage.joints.every(
      ({ links }, joint) => links.includes(pins[joint].link) && hubsOf(linkage, bodies, joint).length >= 2,
    )
  );
}
