/* The geometry of dragging. A ray is the line of sight through the pointer: `from` at the press, `to` now. */
import type { Ball } from '../../geometry/ball';
import { type Line, placeNearest, pointAlong } from '../../geometry/line';
import type { Pose } from '../../geometry/pose';
import { multiplyQuaternions, normaliseQuaternion, rotationAbout } from '../../geometry/quaternion';
import {
  UNIT_AXES,
  add,
  advance,
  cross,
  distance,
  dot,
  scale,
  subtract,
  unit,
  type Vec3,
} from '../../geometry/vector';
import { toRadians } from '../../math/angle';
import { dropOnto, type Plane } from '../model/plane';
import { snapTo } from '../round';

/** How a thing is held: to slide along `direction`, to move in the plane across it, or to turn about it. */
export interface Grip {
  readonly kind: 'arrow' | 'plane' | 'arc';
  readonly direction: Vec3;
  /** Whether keeping to an oblique plane matters more than round coordinates. */
  readonly strict?: boolean;
}

const ANGLE_STEP = toRadians(15);

/** A ray that meets a plane at a smaller sine than this would fling what is dragged towards the horizon. */
const GRAZING = 0.03;

/** A view whose cosine with an axis is above this, which is within 0.1°, is meant to be along that axis. */
const ALIGNED = 1 - 1e-6;

/** The grip that moves a thing in the plane of the screen. */
export function viewGrip(forward: Vec3): Grip {
  return {
    kind: 'plane',
    direction: UNIT_AXES.find((axis) => Math.abs(dot(axis, forward)) > ALIGNED) ?? forward,
  };
}

/** Where a ray meets a plane, as an offset from the plane's point. */
export function pierce({ point, direction }: Plane, ray: Line): Vec3 | undefined {
  const slope = dot(ray.direction, direction);
  const reach = dot(subtract(point, ray.point), direction) / slope;
  return Math.abs(slope) > GRAZING && reach > 0 ? subtract(pointAlong(ray, reach), point) : undefined;
}

/** How far the pointer has gone along a line; undefined for a line seen end on, or past its vanishing point. */
export function slideAlong({ point, direction }: Line, from: Line, to: Line): number | undefined {
  // Of all planes through the line, the one that faces the viewer best.
  const facing = { point, direction: unit(cross(direction, cross(from.direction, direction))) };
  const [start, end] = [pierce(facing, from), pierce(facing, to)];
  return start && end && dot(subtract(end, start), direction);
}

/** The point after a drag by an arrow or a plane. With `step`, the coordinates that change become its multiples. */
export function shiftPoint(
  point: Vec3,
  { kind, direction, strict }: Grip,
  from: Line,
  to: Line,
  step?: number,
): Vec3 | undefined {
  const line = { point, direction };
  const shift = kind === 'arrow' ? shiftAlong(line, from, to) : shiftAcross(line, from, to);
  if (!shift) return undefined;
  const coordinate = (axis: number): number => {
    // Told by the grip and not by the shift, which has rounding errors.
    const held = Math.abs(direction[axis]) === (kind === 'arrow' ? 0 : 1);
    if (held) return point[axis];
    const value = point[axis] + shift[axis];
    return step ? snapTo(value, step) : value;
  };
  const moved: Vec3 = [coordinate(0), coordinate(1), coordinate(2)];
  return strict ? dropOnto(line, moved) : moved;
}

/** A point of a sphere after a drag. It keeps to the side that it is on, and stops at the outline. */
export function shiftOnSphere(point: Vec3, { centre, radius }: Ball, from: Line, to: Line): Vec3 {
  const sight = unit(subtract(point, from.point));
  const ray = { point: to.point, direction: unit(add(sight, subtract(to.direction, from.direction))) };
  const nearest = pointAlong(ray, placeNearest(ray, centre));
  const halfChord = Math.sqrt(Math.max(radius ** 2 - distance(nearest, centre) ** 2, 0));
  const met = advance(
    nearest,
    ray.direction,
    dot(subtract(point, centre), sight) > 0 ? halfChord : -halfChord,
  );
  return advance(centre, unit(subtract(met, centre)), radius);
}

function shiftAlong(line: Line, from: Line, to: Line): Vec3 | undefined {
  const slide = slideAlong(line, from, to);
  return slide === undefined ? undefined : scale(line.direction, slide);
}

function shiftAcross(line: Line, from: Line, to: Line): Vec3 | undefined {
  const [start, end] = [pierce(line, from), pierce(line, to)];
  return start && end && subtract(end, start);
}

/** The right-handed angle, within a half turn, by which the pointer has gone round a line. */
export function angleAround(line: Line, from: Line, to: Line, snap: boolean): number | undefined {
  const [start, end] = [pierce(line, from), pierce(line, to)];
  if (!start || !end) return undefined;
  const angle = Math.atan2(dot(cross(start, end), line.direction), dot(start, end));
  return snap ? Math.round(angle / ANGLE_STEP) * ANGLE_STEP : angle;
}

/** The pose turned on the spot about a direction of the world. */
export function turnPose({ position, quaternion }: Pose, direction: Vec3, angle: number): Pose {
  const turned = multiplyQuaternions(rotationAbout(direction, angle), quaternion);
  return { position, quaternion: normaliseQuaternion(turned) ?? quaternion };
}
