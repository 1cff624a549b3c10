/* Where along the normal a stack can stand. */
import type { Solid } from '../bodies';
import { isFixture } from '../pairs';
import type { Drawing } from './plan/drawing';
import { levelsOf } from './embody';
import { facesOf } from './stacking/kinds';
import { heightOf } from './plane';
import { isLoad, spanOf, type Stack } from './plan/stack';

/** In spacings: the room between the load and the nearest layers, beyond the running gap. */
const ROOM = 0.5;
/** A floor counts as parallel to the layers when the normal's height is above this. */
const UPRIGHT = 1 - 1e-9;

export interface Siting {
  /** Of each plate, above the tool point. */
  readonly heights: readonly number[];
  /** The pen has been moved away from the tool point, by more than a nib would bridge. */
  readonly offTool: boolean;
}

/**
 * Best first: with the motor on top and then below, as low as can be, then on a longer post beyond the fixtures,
 * and last with the pen taken along.
 */
export function sitingsOf(drawing: Drawing, stack: Stack, solids: readonly Solid[]): Siting[] {
  const { load, radius, spacing } = drawing;
  const levels = levelsOf(drawing, stack);
  const faces = facesOf(drawing, stack);
  const up = -faces.load || faces.motor || 1;
  const sides = [1, -1].map((side) => {
    const heights = heightsOf(drawing, stack, levels, side * up);
    const beyond = fixtureEnds(drawing, solids, side).map((end) => end + spacing - radius);
    /** The moves along `side` that take all these plates past the nearest fixture in their way, and past all. */
    const liftsOf = (moved: readonly number[]): number[] => {
      const nearest = Math.min(...moved.map((height) => side * height));
      const lifts = beyond.map((end) => end - nearest).filter((lift) => lift > 0);
      return lifts.length > 0 ? [...new Set([Math.min(...lifts), Math.max(...lifts)])] : [];
    };
    const layers = heights.filter((_, place) => !isLoad(stack[place]));
    const onLongerPost = (faces.load === 0 ? [] : liftsOf(layers)).map((lift) => ({
      heights: heights.map((height, place) => (isLoad(stack[place]) ? height : height + side * lift)),
      offTool: false,
    }));
    const withPen = (load.isPen ? liftsOf(heights) : []).map((lift) => ({
      heights: heights.map((height) => height + side * lift),
      offTool: lift > spacing - radius,
    }));
    return [[{ heights, offTool: false }], onLongerPost, withPen];
  });
  return sides[0].flatMap((sitings, choice) => [...sitings, ...sides[1][choice]]);
}

/** The stack rises along the normal if `way` is 1, and against it if -1. */
function heightsOf(
  { load, pen, radius, spacing }: Drawing,
  stack: Stack,
  levels: readonly number[],
  way: number,
): number[] {
  const place = stack.findIndex(isLoad);
  const heldFromAbove = spanOf(stack, pen)[1] > place === way > 0;
  const room = ROOM * spacing - radius;
  return levels.map((level) => {
    const layers = way * (level - levels[place]);
    if (layers === 0) return load.grips[Number(heldFromAbove)];
    return (layers > 0 ? load.faces[1] + room : load.faces[0] - room) + layers * spacing;
  });
}

/** How far each fixture reaches along `side` times the normal. A floor can be passed only upwards. */
function fixtureEnds({ plane }: Drawing, solids: readonly Solid[], side: number): number[] {
  return solids
    .filter((solid) => isFixture(solid) && (solid.role !== 'floor' || side * plane.normal[2] > UPRIGHT))
    .map(({ points, radius }) => radius + Math.max(...points.map((point) => side * heightOf(plane, point))));
}
