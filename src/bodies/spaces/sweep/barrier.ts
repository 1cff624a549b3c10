import { reachAlong } from '../../../geometry/convex/support';
import { dot, scale, subtract, type Vec3 } from '../../../geometry/vector';
import { type Capsule, type Solid } from '../../bodies';
import { separationFrom } from '../../hull-gap';

/** Something to keep clear of: all within `radius` of a core, at home. It moves with `link`. */
export interface Barrier {
  readonly link: number;
  readonly radius: number;
  readonly variance: number;
  /**
   * From a point to the core. It may be too small, even negative, but its square too large by `variance` at most.
   * Beyond `limit` the caller needs no precision.
   */
  distance(x: number, y: number, z: number, limit: number): number;
}

export class CapsuleBarrier implements Barrier {
  readonly link: number;
  readonly radius: number;
  readonly variance = 0;
  /** Its start, the step to its end, and that step over its square. */
  private readonly line: Float64Array;

  constructor({ from, to, radius, link }: Capsule) {
    const step = subtract(to, from);
    this.link = link;
    this.radius = radius;
    this.line = Float64Array.of(...from, ...step, ...scale(step, 1 / (dot(step, step) || 1)));
  }

  // prettier-ignore
  distance(x: number, y: number, z: number): number {
    const { line } = this;
    const wx = x - line[0], wy = y - line[1], wz = z - line[2];
    const place = wx * line[6] + wy * line[7] + wz * line[8];
    const share = place > 0 ? (place < 1 ? place : 1) : 0;
    const dx = wx - share * line[3], dy = wy - share * line[4], dz = wz - share * line[5];
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }
}

export class SolidBarrier implements Barrier {
  readonly link: number;
  readonly radius: number;
  readonly variance = 0;
  /** The plane that was found last, which often serves again. */
  private normal: Vec3 = [0, 0, 1];
  private reach = Infinity;

  constructor(private readonly solid: Solid) {
    this.link = solid.link;
    this.radius = solid.radius;
  }

  /** To a plane that touches the hull, which is never too far however the search for the plane ends. */
  distance(x: number, y: number, z: number, limit: number): number {
    if (this.heightAt(x, y, z) < limit) {
      this.normal = separationFrom(this.solid, [[x, y, z]], this.normal).normal;
      this.reach = reachAlong(this.solid.points, this.normal);
    }
    return this.heightAt(x, y, z);
  }

  private heightAt(x: number, y: number, z: number): number {
    return this.normal[0] * x + this.normal[1] * y + this.normal[2] * z - this.reach;
  }
}
