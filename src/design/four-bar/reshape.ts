/* Dragging a four-bar's points. The dimensions are read off the points as they then lie, so the loop always closes. */
import { rssrModeAt } from '../../four-bar/cycle/rssr-cycle';
import { rssrLoop } from '../../four-bar/cycle/rssr';
import type { Mode, Rssr } from '../../four-bar/four-bar';
import type { FourPoints, Position } from '../../four-bar/position';
import { composePoses, IDENTITY_POSE, invertPose, movePoint, type Pose } from '../../geometry/pose';
import { NO_ROTATION } from '../../geometry/quaternion';
import { add, advance, cross, distance, dot, length, subtract, unit, type Vec3 } from '../../geometry/vector';
import { couplerAttitude } from '../../linkage/laws/rssr-law';
import { nearestTurn, toDegrees } from '../../math/angle';
import { couplerPointOf, fourBarOf, radiusOf } from './dimensions';
import type { FourBarTask } from './task';

/** Follows the four joints, which are numbered along the loop from the input's pivot. */
export const COUPLER_POINT = 4;

/** A slider is taken by its pin. */
export function handlesOf(form: FourBarTask['form']): number[] {
  if (form === 'double-slider') return [1, 2, COUPLER_POINT];
  return form === 'slider-crank' ? [0, 1, 2, COUPLER_POINT] : [0, 1, 2, 3, COUPLER_POINT];
}

/**
 * The task after one point of `position` is moved `to` a place, both in the four-bar's own frame. A moved joint makes
 * that position home, and the other joints stay where they are. The coupler point keeps its place in proportion.
 */
export function reshaped(task: FourBarTask, position: Position, handle: number, to: Vec3): FourBarTask {
  if (handle === COUPLER_POINT) {
    const local = movePoint(invertPose(position.coupler), to);
    const [along, left] = local;
    const stretch =
      task.form === 'spherical' ? spanOf(task, length(local)) / (Math.hypot(along, left) || 1) : 1;
    return { ...task, couplerPoint: [along * stretch, task.form === 'rssr' ? 0 : left * stretch] };
  }
  const changed = { ...task, ...withJointAt(task, position, handle, to) };
  const [along, left] = couplerPointOf(task);
  const growth = Math.abs(changed.lengths[1] / task.lengths[1]);
  return task.couplerPoint ? { ...changed, couplerPoint: [along * growth, left * growth] } : changed;
}

/** The length of a link whose ends are `chord` apart. */
function spanOf(task: FourBarTask, chord: number): number {
  const radius = radiusOf(task);
  return task.form === 'spherical' ? 2 * radius * Math.asin(Math.min(1, chord / (2 * radius))) : chord;
}

const modeOf = (side: number): Mode => (side < 0 ? -1 : 1);
const bearingOf = ([x, y]: Vec3): number => Math.atan2(y, x);

function withJointAt(task: FourBarTask, { points }: Position, joint: number, to: Vec3): Partial<FourBarTask> {
  const fourBar = fourBarOf(task);
  const [pivot, pin, farPin, farPivot] = points.with(joint, to);
  const [input, , output, ground] = task.lengths;
  switch (fourBar.form) {
    case 'rssr':
      return rssrThrough(fourBar, points, joint, to);
    case 'planar':
    case 'spherical':
      return hingedThrough(task, [pivot, pin, farPin, farPivot], joint);
    case 'slider-crank': {
      const slide: Vec3 = [Math.cos(fourBar.slant), Math.sin(fourBar.slant), 0];
      return {
        lengths: [
          joint < 2 ? distance(pivot, pin) : input,
          joint > 0 ? distance(pin, farPin) : fourBar.coupler,
          output,
          ground,
        ],
        offset: joint === 1 ? fourBar.offset : cross(slide, subtract(farPin, pivot))[2],
        input: toDegrees(bearingOf(subtract(pin, pivot))),
        mode: modeOf(dot(subtract(farPin, pin), slide)),
        ...(joint === 0 && framed(task, { position: pivot, quaternion: NO_ROTATION })),
      };
    }
    case 'double-slider': {
      const onSlide: Vec3 = [pin[0], 0, 0];
      // The output's slide turns to follow its pin, by the shorter way: a line comes round in half a turn.
      const slant = joint === 2 ? nearestTurn(2 * bearingOf(farPin), 2 * fourBar.slant) / 2 : fourBar.slant;
      return {
        lengths: [input, distance(onSlide, farPin), output, ground],
        input: pin[0],
        mode: modeOf(Math.cos(bearingOf(subtract(farPin, onSlide)) - slant)),
        ...(joint === 2 && { slant: toDegrees(slant) }),
      };
    }
  }
}

const framed = ({ frame = IDENTITY_POSE }: FourBarTask, step: Pose): Partial<FourBarTask> => ({
  frame: composePoses(frame, step),
});

function hingedThrough(task: FourBarTask, points: FourPoints, joint: number): Partial<FourBarTask> {
  const [pivot, pin, farPin, farPivot] = points;
  const radius = radiusOf(task);
  const normalAt = (point: Vec3): Vec3 =>
    task.form === 'spherical' ? unit(add(point, [0, 0, radius])) : [0, 0, 1];
  const [up, ground] = [normalAt(pivot), subtract(farPivot, pivot)];
  const step = { position: pivot, quaternion: couplerAttitude(advance(ground, up, -dot(ground, up)), up) };
  // Links that the joint is not on keep their very numbers.
  const size = (link: number): number =>
    link === joint || (link + 1) % 4 === joint
      ? spanOf(task, distance(points[link], points[(link + 1) % 4]))
      : task.lengths[link];
  return {
    lengths: [size(0), size(1), size(2), size(3)],
    input: toDegrees(bearingOf(movePoint(invertPose(step), pin))),
    mode: modeOf(dot(cross(subtract(farPivot, pin), subtract(farPin, pin)), normalAt(pin))),
    ...(task.form === 'spherical' && { radius }),
    ...((joint === 0 || joint === 3) && framed(task, step)),
  };
}

/** The axes keep their directions. A ball goes anywhere; a pivot carries its arm, the output's also sideways. */
function rssrThrough(rssr: Rssr, points: FourPoints, joint: number, to: Vec3): Partial<FourBarTask> {
  const { axis } = rssrLoop(rssr).circles[1];
  const shift = subtract(to, points[joint]);
  const ground = rssr.lengths[3] - (joint === 3 ? shift[0] : 0);
  const pin = joint === 0 ? advance(points[1], [0, 0, 1], shift[2]) : joint === 1 ? to : points[1];
  const carried = advance(add(points[2], [shift[0], 0, 0]), axis, dot(shift, axis));
  const farPin = joint === 3 ? carried : joint === 2 ? to : points[2];
  const arm: Vec3 = [-ground - farPin[0], dot(farPin, cross(axis, [-1, 0, 0])), 0];
  const lengths = [Math.hypot(pin[0], pin[1]), distance(pin, farPin), length(arm), ground] as const;
  const offsets = [pin[2], dot(farPin, axis)] as const;
  const mode = rssrModeAt({ ...rssr, lengths, offsets }, [bearingOf(pin), 0, 0, bearingOf(arm)]);
  return { lengths, offsets, input: toDegrees(bearingOf(pin)), mode };
}
