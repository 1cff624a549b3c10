import type { Shape } from '../../geometry/solid/shape';
import { advance, distance, subtract, unit, type Vec3 } from '../../geometry/vector';
import type { Capsule } from '../bodies';
import type { LinkWork } from './joints/joinery';
import { isSeated, SAME, type Site } from './joints/site';
import { BAR } from './proportions';

/** A bar stops this share of its radius short of each end, well inside the ball or the hub there. */
const SHORT = 0.2;

/** A link's bars and hubs as one solid. `sites` and `work` are those of its joints. */
export function linkShape(
  bars: readonly Capsule[],
  sites: readonly Site[],
  work: readonly LinkWork[],
): Shape {
  const shapes = [...work.flatMap(({ adds }) => adds), ...bends(bars, sites), ...bars.flatMap(rod)];
  return {
    kind: 'difference',
    shape: { kind: 'union', shapes },
    cuts: work.flatMap(({ cuts }) => cuts),
    engraving: work.flatMap(({ engraving }) => engraving),
  };
}

/** Bars and pins as one solid, with no joints worked into it. */
export function plainShape(capsules: readonly Capsule[]): Shape {
  return { kind: 'union', shapes: [...bends(capsules, []), ...capsules.flatMap(rod)] };
}

function rod({ from, to, radius }: Capsule): Shape[] {
  if (distance(from, to) < 3 * SHORT * radius) return [];
  const inset = (end: Vec3, other: Vec3): Vec3 => advance(end, unit(subtract(other, end)), SHORT * radius);
  return [{ kind: 'cylinder', from: inset(from, to), to: inset(to, from), radius: BAR * radius }];
}

/** One ball wherever bars end outside a hub, as thick as the thickest of them. */
function bends(bars: readonly Capsule[], sites: readonly Site[]): Shape[] {
  const ends = bars
    .flatMap(({ from, to, radius }) =>
      [from, to].map((centre) => ({ kind: 'ball' as const, centre, radius })),
    )
    .filter(({ centre }) => !sites.some((site) => isSeated(site, centre)))
    .sort((a, b) => b.radius - a.radius);
  return ends.filter(
    (end, index) =>
      index === ends.findIndex(({ centre }) => distance(centre, end.centre) <= SAME * end.radius),
  );
}
