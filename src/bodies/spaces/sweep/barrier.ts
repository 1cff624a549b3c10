import { reachAlong } from '../../../geometry/convex/support';
import { dot, subtract, type Vec3 } from '../../../geometry/vector';
import { type Capsule, isFloor, type Solid } from '../../bodies';
import { separationFrom } from '../../hull-gap';

/** Something to keep clear of: all within `radius` of a core, at home. It moves with `link`. */
export interface Barrier {
  readonly link: number;
  readonly radius: number;
  /** From a point to the core. It may be too small, even negative, but its square too large by `variance` at most. */
  readonly distance: (x: number, y: number, z: number) => number;
  readonly variance: number;
}

// prettier-ignore
export function capsuleBarrier({ from, to, radius, link }: Capsule): Barrier {
  const along = subtract(to, from);
  const [ax, ay, az] = from, [ux, uy, uz] = along;
  const perSquare = dot(along, along) > 0 ? 1 / dot(along, along) : 0;
  function distance(x: number, y: number, z: number): number {
    const wx = x - ax, wy = y - ay, wz = z - az;
    const place = (wx * ux + wy * uy + wz * uz) * perSquare;
    const share = place > 0 ? (place < 1 ? place : 1) : 0;
    const dx = wx - share * ux, dy = wy - share * uy, dz = wz - share * uz;
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }
  return { link, radius, distance, variance: 0 };
}

/** Measured to a plane that touches the hull, which is never too far however the search for the plane ends. */
export function solidBarrier(solid: Solid): Barrier {
  const { points, radius, link } = solid;
  const top = reachAlong(points, [0, 0, 1]);
  let normal: Vec3 | undefined;
  function toHull(...point: Vec3): number {
    ({ normal } = separationFrom(solid, [point], normal));
    return dot(normal, point) - reachAlong(points, normal);
  }
  return { link, radius, distance: isFloor(solid) ? (_x, _y, z) => z - top : toHull, variance: 0 };
}
