/* The joints h, m and n as lines to drag, where they are at t = s = ∞. A drag leaves their norms alone. */
import { dualQuaternionOf } from '../../geometry/dual-quaternion';
import { type Line, placeNearest, pointAlong } from '../../geometry/line';
import { distance, ORIGIN, unit, type Vec3 } from '../../geometry/vector';
import type { Factor } from '../../motion/motion-polynomial';
import { placeThird, steerThird } from '../../motion/multi-bennett/steer';
import { factorOf, type Rotation, rotationOf } from '../../motion/rotation-factor';
import { type Entry, GIVEN_FACTORS, type MultiBennettTask, valueOfEntry } from './task';

/** Unit directions this close are one, but for rounding. */
const SAME_DIRECTION = 1e-12;

export const factorFrom = (entries: readonly Entry[]): Factor =>
  dualQuaternionOf((part) => valueOfEntry(entries[part] ?? 0));

/** Where h and m give n no place, its line goes through its handle, so that it can still be turned. */
function jointsOf({ h, m, n, handles }: MultiBennettTask): Rotation[] {
  const factors = [h, m, n].map(factorFrom);
  const [first, second, unplaced] = factors.map(rotationOf);
  if (!first || !second || !unplaced) return [];
  const third = placeThird(factors[0], factors[1], factors[2].slice(0, 4)) ?? {
    ...unplaced,
    axis: { ...unplaced.axis, point: handles?.[2] ?? ORIGIN },
  };
  return [first, second, third].map(({ axis, root }, index) => ({
    axis: { ...axis, point: pointAlong(axis, placeNearest(axis, handles?.[index] ?? ORIGIN)) },
    root,
  }));
}

/** The scene asks several times a frame. */
const known = new WeakMap<MultiBennettTask, readonly Line[]>();

function linesOf(task: MultiBennettTask): readonly Line[] {
  const lines = known.get(task) ?? jointsOf(task).map(({ axis }) => axis);
  known.set(task, lines);
  return lines;
}

/** h and m go where they are put. n takes a new direction, or else tilts so that it comes to the new point. */
function withLine(task: MultiBennettTask, index: number, line: Line): MultiBennettTask {
  const joints = jointsOf(task);
  const { axis, root } = joints[index];
  const wanted: Rotation = { axis: { ...line, direction: unit(line.direction) }, root };
  const before: readonly Vec3[] = task.handles ?? joints.map((joint) => joint.axis.point);
  const handles = before.with(index, line.point);
  if (index < 2) return { ...task, [GIVEN_FACTORS[index]]: factorOf(wanted), handles };

  const turned = distance(wanted.axis.direction, axis.direction) > SAME_DIRECTION;
  if (!turned && distance(line.point, before[index]) === 0) return task;
  const third = turned ? wanted : steerThird(factorFrom(task.h), factorFrom(task.m), joints[2], line.point);
  return { ...task, n: factorOf(third).slice(0, 4), handles };
}

export const MULTI_BENNETT_LINES = {
  noun: 'axis',
  nameOf: (index: number): string => GIVEN_FACTORS[index],
  linesOf,
  withLine,
};
