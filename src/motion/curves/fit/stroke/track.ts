import type { Vec3 } from '../../../../geometry/vector';

/** So few sides are quicker to try one by one than to halve again. */
const FEW_SIDES = 4;

/** A polyline that is asked for its nearest point very many times. Each search leaves its answer in the fields. */
export class Track {
  readonly sides: number;
  /** The length up to each point. */
  readonly lengths: Float64Array;
  readonly nearest = new Float64Array(3);
  private side = 0;
  private share = 0;
  private squared = Infinity;
  private x = 0;
  private y = 0;
  private z = 0;

  /** `points` has x, y and z of each in a row. */
  constructor(readonly points: Float64Array) {
    this.sides = points.length / 3 - 1;
    this.lengths = new Float64Array(this.sides + 1);
    for (let side = 0, at = 0; side < this.sides; side++, at += 3) {
      const squared =
        (points[at + 3] - points[at]) ** 2 +
        (points[at + 4] - points[at + 1]) ** 2 +
        (points[at + 5] - points[at + 2]) ** 2;
      this.lengths[side + 1] = this.lengths[side] + Math.sqrt(squared);
    }
  }

  static through(points: readonly Vec3[]): Track {
    const flat = new Float64Array(3 * points.length);
    for (let at = 0; at < flat.length; at++) flat[at] = points[Math.floor(at / 3)][at % 3];
    return new Track(flat);
  }

  get length(): number {
    return this.lengths[this.sides];
  }

  get nearestPlace(): number {
    return this.side + this.share;
  }

  /** The distance to the part between two of the points. */
  distanceTo(x: number, y: number, z: number, first: number = 0, last: number = this.sides): number {
    this.aim(x, y, z);
    this.trySide(Math.max(first, Math.min(this.side, last - 1)));
    this.search(first, last);
    return Math.sqrt(this.squared);
  }

  /** No less than the distance: it walks on from the last answer for as long as that brings it nearer. */
  distanceAhead(x: number, y: number, z: number): number {
    this.aim(x, y, z);
    for (let side = this.side; side < this.sides && this.trySide(side); side++);
    return Math.sqrt(this.squared);
  }

  private aim(x: number, y: number, z: number): void {
    this.x = x;
    this.y = y;
    this.z = z;
    this.squared = Infinity;
  }

  /** A part lies within its own length of its middle point, which rules most parts out. */
  private search(first: number, last: number): void {
    if (last - first <= FEW_SIDES) {
      for (let side = first; side < last; side++) this.trySide(side);
      return;
    }
    const { points, lengths } = this;
    const middle = (first + last) >> 1;
    const at = 3 * middle;
    const away = Math.sqrt(
      (points[at] - this.x) ** 2 + (points[at + 1] - this.y) ** 2 + (points[at + 2] - this.z) ** 2,
    );
    if (away * away < this.squared) this.trySide(middle);
    if (away - (lengths[middle] - lengths[first]) < Math.sqrt(this.squared)) this.search(first, middle);
    if (away - (lengths[last] - lengths[middle]) < Math.sqrt(this.squared)) this.search(middle, last);
  }

  // prettier-ignore
  private trySide(side: number): boolean {
    const { points, nearest } = this;
    const at = 3 * side;
    const ux = points[at + 3] - points[at], uy = points[at + 4] - points[at + 1], uz = points[at + 5] - points[at + 2];
    const wx = this.x - points[at], wy = this.y - points[at + 1], wz = this.z - points[at + 2];
    const along = ux * wx + uy * wy + uz * wz, full = ux * ux + uy * uy + uz * uz;
    const share = along <= 0 ? 0 : along >= full ? 1 : along / full;
    const squared = (wx - share * ux) ** 2 + (wy - share * uy) ** 2 + (wz - share * uz) ** 2;
    if (squared > this.squared) return false;
    this.squared = squared;
    this.side = side;
    this.share = share;
    nearest[0] = points[at] + share * ux;
    nearest[1] = points[at + 1] + share * uy;
    nearest[2] = points[at + 2] + share * uz;
    return true;
  }
}
