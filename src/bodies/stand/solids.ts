/* The solids that enclose a stand. They follow from the `Stand` alone, so a saved one needs no search. */
import type { Point2 } from '../../geometry/solid/shape';
import { add } from '../../geometry/vector';
import type { Linkage } from '../../linkage/linkage';
import { type Bodies, type Hull, isFloor, type Solid } from '../bodies';
import { floorSolid } from '../surroundings/solids';
import type { Stand } from './stand';
import { draughtsman, type Room, roundCircle } from './units/unit';
import { UNITS } from './units/units';

export interface StandSizes {
  /** That of the drive's pin. */
  readonly sleeveRadius: number;
  /** One millimetre in the design's units. */
  readonly millimetre: number;
}

export type Mount = Omit<Stand, 'foot'>;

/** A polygon of this many sides is 2 % wider across its corners than the circle that it encloses. */
const SIDES = 16;

/** The crank, or the motor with its mount, and then the foot. */
export function standSolids(linkage: Linkage, stand: Stand, sizes: StandSizes): Solid[] {
  const { ground } = linkage;
  const [first, second] = linkage.joints[linkage.drive].links;
  const role = stand.drive === 'crank' ? 'crank' : 'motor';
  const link = role === 'motor' ? ground : first === ground ? second : first;
  const unit = roomsOf(stand, sizes).map((room): Solid => ({
    ...hullOfRoom(stand, room, sizes, link),
    role,
  }));
  return [...unit, { ...footHull(stand.foot, ground), role: 'foot' }];
}

/** Bodies that have the stand's legs and sleeve, completed with its solids, and with a floor if they have none. */
export function withStand(linkage: Linkage, bodies: Bodies, stand: Stand, millimetre: number): Bodies {
  const { solids = [] } = bodies;
  const sizes = { sleeveRadius: bodies.pins[linkage.drive].radius, millimetre };
  const floor = solids.some(isFloor) ? [] : [floorSolid(linkage, stand.foot.centre[2])];
  return { ...bodies, solids: [...solids, ...floor, ...standSolids(linkage, stand, sizes)], stand };
}

/** All the room that the drive unit takes up in a cycle. */
export function sweptByUnit(mount: Mount, sizes: StandSizes, ground: number): Hull[] {
  const turned = ({ outline }: Room): Point2[] =>
    roundCircle(Math.max(...outline.map(([x, y]) => Math.hypot(x, y))), SIDES);
  return roomsOf(mount, sizes).map((room) =>
    hullOfRoom(mount, mount.drive === 'crank' ? { ...room, outline: turned(room) } : room, sizes, ground),
  );
}

export function footHull({ centre, radius, thickness }: Stand['foot'], ground: number): Hull {
  const points = roundCircle(radius, SIDES).flatMap(([x, y]) =>
    [0, thickness].map((z) => add(centre, [x, y, z])),
  );
  return { points, radius: 0, link: ground };
}

function roomsOf({ drive }: Mount, { sleeveRadius, millimetre }: StandSizes): Room[] {
  return UNITS[drive].rooms(sleeveRadius / millimetre);
}

function hullOfRoom(
  mount: Mount,
  { outline, bottom, top }: Room,
  { millimetre }: StandSizes,
  link: number,
): Hull {
  const draw = draughtsman(mount, millimetre);
  return {
    points: outline.flatMap(([x, y]) => [draw.point([x, y, bottom]), draw.point([x, y, top])]),
    radius: 0,
    link,
  };
}
