/* How fasteners are drawn out of their joints: in a row outside the hub, the last to go in outermost. */
import { type Line, placeNearest } from '../../../geometry/line';
import { dot, scale, type Vec3 } from '../../../geometry/vector';
import type { Linkage } from '../../../linkage/linkage';
import type { Bodies } from '../../bodies';
import { hubsOf } from '../../hubs/hubs';
import type { Fastening, PartsPlan } from '../../parts/part';
import { extentAlong } from './extent';

export interface Withdrawal {
  /** The link whose hub the part stands outside. */
  readonly host: number;
  /** From its seat in that hub, at home. */
  readonly shift: Vec3;
}

/** The room between two parts in a row, in radii of the pin. */
const SPACING = 0.6;

/** By the part's id. */
export function withdrawalsOf(
  linkage: Linkage,
  bodies: Bodies,
  { parts, fastenings }: PartsPlan,
): Map<string, Withdrawal> {
  const byId = new Map(parts.map((part) => [part.id, part]));
  const withdrawals = new Map<string, Withdrawal>();

  function lineUp({ joint, prefitted, insertions }: Fastening, sense: 1 | -1): void {
    const { axis, links } = linkage.joints[joint];
    const { from, to, radius } = bodies.pins[joint];
    const outwards: Line = { point: axis.point, direction: scale(axis.direction, sense) };
    const host = hubsOf(linkage, bodies, joint).at(sense > 0 ? -1 : 0)?.link ?? links[0];
    const row = [
      ...prefitted.filter((id) => byId.get(id)?.link === host),
      ...insertions.filter(({ way }) => dot(way.direction, outwards.direction) > 0).map(({ part }) => part),
    ];
    let reached = Math.max(placeNearest(outwards, from), placeNearest(outwards, to)) + radius;
    for (const { id, shape } of row.flatMap((member) => byId.get(member) ?? [])) {
      const [inner, outer] = extentAlong(outwards, shape);
      const travel = Math.max(0, reached - inner) + SPACING * radius;
      withdrawals.set(id, { host, shift: scale(outwards.direction, travel) });
      reached = outer + travel;
    }
  }

  for (const fastening of fastenings) for (const sense of [1, -1] as const) lineUp(fastening, sense);
  return withdrawals;
}
