import type { Vec3 } from '../geometry/vector';
import type { Stand } from './stand/stand';

/** A bar or a pin: all points within `radius` of a segment, at home. It moves with `link`. */
export interface Capsule {
  readonly from: Vec3;
  readonly to: Vec3;
  readonly radius: number;
  readonly link: number;
}

/** All points within `radius` of the convex hull of `points`, at home. It moves with `link`. */
export interface Hull {
  readonly points: readonly Vec3[];
  readonly radius: number;
  readonly link: number;
}

/**
 * Encloses something that is neither bar nor pin, or one piece of it. A floor is on the ground link, and stands for
 * all that lies below its top, however far from its points.
 */
export interface Solid extends Hull {
  readonly role: 'object' | 'obstacle' | 'floor' | 'foot' | 'motor' | 'crank';
  /** Which obstacle it is a piece of, counted from 0. */
  readonly obstacle?: number;
  /** Of the object: the convex polygons of its real surface within this piece, to which a bracket can be fixed. */
  readonly skin?: readonly (readonly Vec3[])[];
}

export interface Bodies {
  /** Any number for a link. A bar holds a pin by ending on its centre line. */
  readonly bars: readonly Capsule[];
  /** One for each joint, in the joints' order, on its axis and fixed to one of its two links. */
  readonly pins: readonly Capsule[];
  readonly solids?: readonly Solid[];
  /** Its legs are among the bars, and its foot and drive among the solids. */
  readonly stand?: Stand;
}

/** Names one body of a `Bodies`. */
export interface BodyRef {
  readonly kind: 'bar' | 'pin' | 'solid';
  readonly index: number;
}

export function capsuleOf(bodies: Bodies, { kind, index }: BodyRef): Capsule {
  if (kind === 'solid') throw new RangeError(`Solid ${index + 1} is no capsule.`);
  return (kind === 'bar' ? bodies.bars : bodies.pins)[index];
}

/** Any body as a hull. That of a capsule has two points. */
export function hullOf(bodies: Bodies, ref: BodyRef): Hull | Solid {
  if (ref.kind === 'solid') return (bodies.solids ?? [])[ref.index];
  const { from, to, radius, link } = capsuleOf(bodies, ref);
  return { points: [from, to], radius, link };
}

export const isFloor = (hull: Hull | Solid): boolean => 'role' in hull && hull.role === 'floor';
