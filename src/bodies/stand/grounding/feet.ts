import { centroid, distance, type Vec3 } from '../../../geometry/vector';
import { anglesRoundTurn } from '../../../math/angle';
import type { Stepwise } from '../../../math/stepwise';
import { type Capsule, type Hull, isFloor } from '../../bodies';
import { hullGap } from '../../hull-gap';
import { footHull } from '../solids';
import type { Stand } from '../stand';
import { type Load, steadied, withCapsules } from './balance';
import type { Job } from './job';

export type Foot = Stand['foot'];

/** Feet are tried under the centre of mass, and on rings round it at these shares of the machine's size. */
const RINGS = [0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 1, 1.3, 1.7];
const PER_RING = 10;
/** The least radius of a foot, in radii of the stoutest leg, and as a share of the machine's size. */
const LEAST = { ofLeg: 3, ofSize: 0.15 };
/** What a larger foot costs against a longer leg. */
const PRICE_OF_RADIUS = 3;

/** The stoutest leg may end on the foot's top and still keep off the floor. */
export const footThickness = ({ legRadii, room }: Job): number => legRadii[0] + 2 * room;

/** Up to `count` feet that are steady and free, the smallest and the nearest to the outlet first. */
export function* findFeet(
  job: Job,
  { load, floor, outlet, unit }: { load: Load; floor: number; outlet: Vec3; unit: readonly Hull[] },
  count: number,
): Stepwise<Foot[]> {
  const { site, legRadii, linkage } = job;
  const [x, y] = centroid(load.centres);
  const rings = RINGS.flatMap((ring) =>
    anglesRoundTurn(PER_RING).map((angle): Vec3 => {
      const away = ring * site.size;
      return [x + away * Math.cos(angle), y + away * Math.sin(angle), floor];
    }),
  );
  const least = Math.max(LEAST.ofLeg * legRadii[0], LEAST.ofSize * site.size);
  const cost = ({ centre, radius }: Foot): number => PRICE_OF_RADIUS * radius + distance(centre, outlet);
  const feet = [[x, y, floor] as const, ...rings].map((centre) => {
    const leg: Capsule = { from: outlet, to: centre, radius: legRadii[0], link: linkage.ground };
    return steadied({ centre, radius: least, thickness: footThickness(job) }, withCapsules(job, load, [leg]));
  });
  const free: Foot[] = [];
  for (const foot of feet.sort((a, b) => cost(a) - cost(b))) {
    if (isFree(job, foot, unit) && free.push(foot) === count) break;
    yield;
  }
  return free;
}

/** `unit` is the room that the drive unit takes up. */
export function isFree({ site, room, linkage }: Job, foot: Foot, unit: readonly Hull[]): boolean {
  const hull = footHull(foot, linkage.ground);
  return (
    unit.every((piece) => hullGap(piece, hull) >= room) &&
    site.shortfall(hull, room, (_, other) => !isFloor(other)) === 0
  );
}
