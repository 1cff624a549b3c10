import type { Layout } from '../../geometry/layout';
import { type Line, placeNearest, pointAlong } from '../../geometry/line';
import { advance, dot, ORIGIN, scale, subtract, unit, type Vec3 } from '../../geometry/vector';
import { seatHinges } from '../hinges';

/** Against 1 for each bar. It keeps the hinges of nearly parallel axes from sliding far off together. */
const CENTRE_PULL = 0.2;

/** The axes with their hinges in the tool's plane, on the sphere, or where the bars are shortest. */
export function seatInLayout(
  layout: Layout,
  axes: readonly Line[],
  neighbours: readonly (readonly [number, number])[],
  tool: Vec3,
): Line[] {
  switch (layout.kind) {
    case 'planar':
      return axes.map((axis) => ({
        point: pointAlong(axis, placeNearest(axis, tool)),
        direction: axis.direction,
      }));
    case 'spherical': {
      // Each axis pierces the sphere twice; the side of the tool gives the shorter arcs.
      const side = subtract(tool, layout.centre);
      return axes.map(({ direction }) => ({
        point: advance(layout.centre, direction, dot(direction, side) < 0 ? -layout.radius : layout.radius),
        direction,
      }));
    }
    case 'spatial':
      return seatHinges(axes, neighbours, ORIGIN, CENTRE_PULL);
  }
}

/** The nearest axis that the layout allows, through the same point. */
export function confine(layout: Layout, { point, direction }: Line): Line {
  const allowed =
    layout.kind === 'planar'
      ? layout.normal
      : layout.kind === 'spherical'
        ? unit(subtract(point, layout.centre))
        : direction;
  return { point, direction: scale(allowed, dot(allowed, direction) < 0 ? -1 : 1) };
}
