/* From the order of the plates to layers, and from their heights to bars and pins. */
import { placeNearest, pointAlong } from '../../geometry/line';
import type { Vec3 } from '../../geometry/vector';
import type { Bodies, Capsule } from '../bodies';
import { holdsMotor } from './stacking/kinds';
import { armLength, type Drawing } from './plan/drawing';
import { inSpace } from './plane';
import { isLoad, type Plate, spansOf, type Spot, type Stack } from './plan/stack';

/** An arm shorter than this share of the radius is none: the pen stands on a hinge's axis. */
const NO_ARM = 1e-9;

/** Each plate sinks until it rests on one that it would meet. The load and the motor's plate share no layer. */
export function levelsOf(drawing: Drawing, stack: Stack): number[] {
  const liesAlone = (plate: Plate): boolean => isLoad(plate) || holdsMotor(drawing, plate);
  const levels: number[] = [];
  stack.forEach((plate, place) => {
    let level = 0;
    for (let lower = place - 1; lower >= 0; lower--) {
      const other = stack[lower];
      if (levels[lower] < level) continue;
      const rests = other.link === plate.link || liesAlone(plate) || liesAlone(other);
      if (rests || drawing.sweeps.meet(plate, other)) level = levels[lower] + 1;
    }
    levels.push(level);
  });
  return levels;
}

export function bodiesOf(
  { linkage, plane, radius }: Drawing,
  stack: Stack,
  heights: readonly number[],
): Bodies {
  function pointOf({ at, joint }: Spot, place: number): Vec3 {
    const point = inSpace(plane, at, heights[place]);
    if (joint === undefined) return point;
    const { axis } = linkage.joints[joint];
    return pointAlong(axis, placeNearest(axis, point));
  }
  const bars = stack.flatMap(({ arms, link }, place) =>
    arms
      .filter((arm) => armLength(arm) > NO_ARM * radius)
      .map(([from, to]): Capsule => ({ from: pointOf(from, place), to: pointOf(to, place), radius, link })),
  );
  const pins: Capsule[] = [];
  for (const [spot, [low, high]] of spansOf(stack)) {
    const ends = [stack[low].link, stack[high].link];
    const link = ends.includes(linkage.ground) ? linkage.ground : ends[0];
    const upright = { from: pointOf(spot, low), to: pointOf(spot, high), radius, link };
    if (spot.joint !== undefined) pins[spot.joint] = upright;
    else if (low < high) bars.push(upright);
  }
  return { bars: bars.sort((a, b) => a.link - b.link), pins };
}
