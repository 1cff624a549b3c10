import type { Vec3 } from '../geometry/vector';

/** A bar or a pin: all points within `radius` of a segment, at home. It moves with `link`. */
export interface Capsule {
  readonly from: Vec3;
  readonly to: Vec3;
  readonly radius: number;
  readonly link: number;
}

export interface Bodies {
  readonly bars: readonly Capsule[];
  /** One for each joint, in the joints' order, on its axis and fixed to one of its two links. */
  readonly pins: readonly Capsule[];
}

/** Names one capsule of a `Bodies`. */
export interface BodyRef {
  readonly kind: 'bar' | 'pin';
  readonly index: number;
}

export function capsuleOf(bodies: Bodies, { kind, index }: BodyRef): Capsule {
  return (kind === 'bar' ? bodies.bars : bodies.pins)[index];
}
