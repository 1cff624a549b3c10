/* The axodes of the tool's link: its instantaneous screw axes, as the ground sees them and as the link does. */
import { ballAround } from '../../geometry/ball';
import { type Line, placeNearest, pointAlong } from '../../geometry/line';
import { composePoses, invertPose, moveLine } from '../../geometry/pose';
import type { Mesh } from '../../geometry/solid/mesh';
import {
  advance,
  centroid,
  cross,
  distance,
  dot,
  length,
  scale,
  subtract,
  unit,
  type Vec3,
} from '../../geometry/vector';
import { sizeOf, toolMover } from '../../linkage/drive/rates';
import { evenSteps, subdivide } from '../../linkage/drive/sampling';
import { seatHinges } from '../../linkage/hinges';
import type { Linkage } from '../../linkage/linkage';
import { cycleAngles } from '../../linkage/place';
import { TURN } from '../../math/angle';
import type { Axodes } from './space';

/** In radii of the linkage. Towards an instant of pure translation the axis runs off, and is cut off this far out. */
const FURTHEST = 3;
/** A spin below this, in radians for each of the drive, is rounding. */
const LEAST_SPIN = 1e-9;

/** The first steps are this many to a turn of any joint, and each is split into at most so many parts. */
const STEPS = 48;
const MOST_PARTS = 256;
/** In radii of the linkage: how far a ruling should lie from the last, and beyond which it is not joined to it. */
const FINE = 1 / 12;
const TORN = 1 / 2;
/** Quadrilaterals along a ruling. It is even, so that a cone's apex is a corner. */
const ACROSS = 8;
/** A triangle below this share of the radius squared is a rounding error. */
const NO_AREA = 1e-9;

interface Instant {
  readonly angle: number;
  /** Missing where the link translates, or nearly. Each line's `point` is the middle of its ruling. */
  readonly axis?: Record<keyof Axodes, Line>;
}

/**
 * Strips as wide as the linkage. A link that only translates has no axes, and one that turns about a fixed axis has
 * a single line; both meshes are then empty.
 */
export function axodesOf(linkage: Linkage): Axodes {
  const radius = sizeOf(linkage);
  const look = axisFinder(linkage, radius);
  const angles = [...cycleAngles(linkage, STEPS), TURN];
  const instants = angles.slice(1).flatMap((to, index) => {
    const narrowest = (2 * (to - angles[index])) / MOST_PARTS;
    const isFine = (start: Instant, end: Instant): boolean =>
      end.angle - start.angle < narrowest ||
      (!start.axis && !end.axis) ||
      areWithin(start, end, FINE, radius);
    return subdivide([angles[index], to], look, isFine).slice(index === 0 ? 0 : 1);
  });
  return { fixed: stripOf(instants, 'fixed', radius), moving: stripOf(instants, 'moving', radius) };
}

function axisFinder(linkage: Linkage, radius: number): (angle: number) => Instant {
  const move = toolMover(linkage);
  const middle = middleOf(linkage, radius);
  return (angle) => {
    const state = move(angle);
    const { position, velocity, spin } = state;
    if (length(spin) < LEAST_SPIN) return { angle };
    const line = {
      point: advance(position, cross(spin, velocity), 1 / dot(spin, spin)),
      direction: unit(spin),
    };
    const fixed = { ...line, point: pointAlong(line, placeNearest(line, middle)) };
    if (distance(fixed.point, middle) > FURTHEST * radius) return { angle };
    return {
      angle,
      axis: { fixed, moving: moveLine(composePoses(linkage.tool.pose, invertPose(state)), fixed) },
    };
  };
}

/** Where the joint axes come closest, which is a spherical linkage's centre, unless that is away from the hinges. */
function middleOf({ joints, tool }: Linkage, radius: number): Vec3 {
  const axes = joints.map(({ axis }) => axis);
  const { centre } = ballAround([tool.pose.position, ...axes.map(({ point }) => point)]);
  const neighbours = axes.slice(1).map((_, index) => [index, index + 1] as const);
  const waist = centroid(seatHinges(axes, neighbours, centre).map(({ point }) => point));
  return distance(waist, centre) <= radius ? waist : centre;
}

/** The spin changes its sense where it passes through zero, but the axis goes on as it was. */
const alignedWith = ({ point, direction }: Line, other: Vec3): Line => ({
  point,
  direction: scale(direction, dot(direction, other) < 0 ? -1 : 1),
});

function areWithin(
  { axis: first }: Instant,
  { axis: second }: Instant,
  share: number,
  radius: number,
): boolean {
  const apart = (a: Line, b: Line): number =>
    distance(a.point, b.point) / radius + distance(a.direction, alignedWith(b, a.direction).direction);
  return (
    !!first &&
    !!second &&
    Math.max(apart(first.fixed, second.fixed), apart(first.moving, second.moving)) <= share
  );
}

function stripOf(instants: readonly Instant[], side: keyof Axodes, radius: number): Mesh {
  const places = evenSteps(-radius, radius, ACROSS);
  const points: Vec3[] = [];
  const triangles: number[] = [];
  function addFace(a: number, b: number, c: number): void {
    const area = length(cross(subtract(points[b], points[a]), subtract(points[c], points[a]))) / 2;
    if (area > NO_AREA * radius ** 2) triangles.push(a, b, c);
  }

  let ruling: Line | undefined;
  instants.forEach((instant, index) => {
    if (!instant.axis) return;
    const line = (ruling = alignedWith(instant.axis[side], (ruling ?? instant.axis[side]).direction));
    const first = points.length;
    points.push(...places.map((place) => pointAlong(line, place)));
    if (index === 0 || !areWithin(instants[index - 1], instant, TORN, radius)) return;
    for (let corner = first; corner < first + ACROSS; corner++) {
      const before = corner - places.length;
      addFace(before, corner, corner + 1);
      addFace(before, corner + 1, before + 1);
    }
  });
  return { vertices: triangles.length > 0 ? points.flat() : [], triangles };
}
