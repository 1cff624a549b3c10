import { type Line, placeNearest, pointAlong } from '../geometry/line';
import {
  advance,
  cross,
  diameter,
  dot,
  length,
  perpendicular,
  subtract,
  unit,
  type Vec3,
} from '../geometry/vector';
import type { Linkage } from './linkage';

/**
 * One row of a Denavit-Hartenberg table in the classic (distal) convention: from this joint's frame, turn by
 * `angle` about z and shift by `offset` along it, then shift by `distance` along the new x and turn by `twist`
 * about it. That leads to the next joint's frame; round a loop, the rows multiply to the identity.
 */
export interface DhRow {
  /** Index of the joint whose axis is z. */
  readonly joint: number;
  /** θ at home. A hinge's angle adds to it; that of a merged one is the sum over its factors. */
  readonly angle: number;
  /** d at home. A slider's travel adds to it, and its θ stays as it is. */
  readonly offset: number;
  /** a, never negative. */
  readonly distance: number;
  /** α */
  readonly twist: number;
}

/**
 * Axes count as parallel below this sine, and as meeting below this share of the loop's size. At √ε the error of
 * pretending so equals the rounding error of a common normal that lies 1 / √ε sizes away.
 */
const NEGLIGIBLE = 1e-8;

/** The common normal of two axes: its direction, and its places on the first and the second. */
interface Normal {
  readonly direction: Vec3;
  readonly leaves: number;
  readonly arrives: number;
}

/** The table of a single loop, in the order of its joints. A slider's z is its rail, which could be any parallel line. */
export function dhTable(loop: Linkage): DhRow[] {
  const axes = loop.joints.map(({ axis }) => axis);
  const size = diameter(axes.map(({ point }) => point));
  const next = (index: number): Line => axes[(index + 1) % axes.length];
  const normals = axes.map((axis, index) => commonNormal(axis, next(index), size));
  return axes.map((axis, joint) => {
    const [before, normal] = [normals[(joint + axes.length - 1) % axes.length], normals[joint]];
    const span = subtract(pointAlong(next(joint), normal.arrives), pointAlong(axis, normal.leaves));
    return {
      joint,
      angle: angleAbout(axis.direction, before.direction, normal.direction),
      offset: normal.leaves - before.arrives,
      distance: Math.max(0, dot(span, normal.direction)),
      twist: angleAbout(normal.direction, axis.direction, next(joint).direction),
    };
  });
}

function commonNormal(first: Line, second: Line, size: number): Normal {
  const across = cross(first.direction, second.direction);
  const offset = subtract(second.point, first.point);
  if (length(across) > NEGLIGIBLE) {
    const square = dot(across, across);
    const backwards = dot(offset, unit(across)) < -NEGLIGIBLE * size;
    return {
      direction: unit(backwards ? cross(second.direction, first.direction) : across),
      leaves: dot(cross(offset, second.direction), across) / square,
      arrives: dot(cross(offset, first.direction), across) / square,
    };
  }
  // Parallel axes have a normal everywhere: take the one through the first hinge.
  const gap = advance(offset, first.direction, -dot(offset, first.direction));
  return {
    direction: length(gap) > NEGLIGIBLE * size ? unit(gap) : perpendicular(first.direction),
    leaves: 0,
    arrives: placeNearest(second, first.point),
  };
}

function angleAbout(axis: Vec3, from: Vec3, to: Vec3): number {
  return Math.atan2(dot(cross(from, to), axis), dot(from, to));
}
