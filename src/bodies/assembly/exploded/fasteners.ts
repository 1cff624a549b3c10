/* How the small parts are drawn out of their joints: each the way that it went in. */
import { type Line, placeNearest, pointAlong } from '../../../geometry/line';
import { rotate } from '../../../geometry/quaternion';
import { distance, dot, scale, type Vec3 } from '../../../geometry/vector';
import type { Linkage } from '../../../linkage/linkage';
import type { Bodies } from '../../bodies';
import { hubsOf } from '../../hubs/hubs';
import type { Fastening, Part, PartsPlan } from '../../parts/part';
import { extentAlong } from './extent';

export interface Withdrawal {
  /** The link whose hub the part comes out of. */
  readonly host: number;
  /** From its seat in that hub, at home. */
  readonly shift: Vec3;
}

/** In radii of the pin: the room between two parts in a row, and how far a nut is drawn aside. */
const SPACING = 0.6;
const ASIDE = 2.8;

/** By the part's id. Fasteners stand in a row outside their hub, the last to go in outermost. */
export function withdrawalsOf(
  linkage: Linkage,
  bodies: Bodies,
  { parts, fastenings }: PartsPlan,
): Map<string, Withdrawal> {
  const byId = new Map(parts.map((part) => [part.id, part]));
  const partsOf = (ids: readonly string[]): Part[] => ids.flatMap((id) => byId.get(id) ?? []);
  const withdrawals = new Map<string, Withdrawal>();

  function emptyHub({ joint, prefitted, insertions }: Fastening, sense: 1 | -1): void {
    const { axis, links } = linkage.joints[joint];
    const { from, to, radius } = bodies.pins[joint];
    const outwards: Line = { point: axis.point, direction: scale(axis.direction, sense) };
    const host = hubsOf(linkage, bodies, joint).at(sense > 0 ? -1 : 0)?.link ?? links[0];
    for (const part of partsOf(prefitted).filter(({ link }) => link === host)) {
      withdrawals.set(part.id, { host, shift: outOfSeat(part, outwards, radius) });
    }
    const leaving = insertions.filter(({ way }) => dot(way.direction, outwards.direction) > 0);
    const row = leaving.filter(
      ({ way: { point } }) => distance(point, pointAlong(axis, placeNearest(axis, point))) < radius,
    );
    // What lies beside the axis, as a motor's screws do, only backs out of its own hole.
    for (const { part, way, length } of leaving.filter((insertion) => !row.includes(insertion))) {
      withdrawals.set(part, { host: byId.get(part)?.link ?? host, shift: scale(way.direction, length) });
    }
    let reached = Math.max(placeNearest(outwards, from), placeNearest(outwards, to)) + radius;
    for (const { id, shape } of partsOf(row.map(({ part }) => part))) {
      const [inner, outer] = extentAlong(outwards, shape);
      const travel = Math.max(0, reached - inner) + SPACING * radius;
      withdrawals.set(id, { host, shift: scale(outwards.direction, travel) });
      reached = outer + travel;
    }
  }

  for (const fastening of fastenings) for (const sense of [1, -1] as const) emptyHub(fastening, sense);
  return withdrawals;
}

/** A nut slides out of its trap between two flats, along its frame's y. A bearing comes out of its hub's face. */
function outOfSeat({ kind, shape }: Part, outwards: Line, radius: number): Vec3 {
  if (kind === 'nut' && shape.kind === 'difference' && shape.shape.kind === 'prism') {
    return rotate(shape.shape.frame.quaternion, [0, ASIDE * radius, 0]);
  }
  const [low, high] = extentAlong(outwards, shape);
  return scale(outwards.direction, low - high - SPACING * radius);
}
