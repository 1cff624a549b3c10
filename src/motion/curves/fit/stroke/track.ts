import type { Vec3 } from '../../../../geometry/vector';

/** So few sides are quicker to try one by one than to halve again. */
const FEW_SIDES = 4;

/** A polyline that is asked for its nearest point very many times. Each search leaves its answer in the fields. */
export class Track {
  readonly sides: number;
  /** The length up to each point. */
  readonly lengths: Float64Array;
  readonly nearest = new Float64Array(3);
  /** Each part that halving gives lies within this distance of its middle point. */
  private readonly radii: Float64Array;
  private from = 0;
  private to = 0;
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
      this.lengths[side + 1] =
        this.lengths[side] + this.distanceFrom(side + 1, points[at], points[at + 1], points[at + 2]);
    }
    this.radii = new Float64Array(this.sides);
    this.enclose(0, this.sides);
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
    this.from = first;
    this.to = last;
    this.search(0, this.sides);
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

  /** Halves the part from `first` to `last`, and tries those of its sides that are in range and not ruled out. */
  private search(first: number, last: number): void {
    const { from, to } = this;
    if (last - first <= FEW_SIDES) {
      for (let side = Math.max(first, from); side < Math.min(last, to); side++) this.trySide(side);
      return;
    }
    const middle = (first + last) >> 1;
    if (from < middle && middle < to) {
      const away = this.distanceFrom(middle, this.x, this.y, this.z);
      if (away * away < this.squared) this.trySide(middle);
      if (away - this.radii[middle] >= Math.sqrt(this.squared)) return;
    }
    if (from < middle) this.search(first, middle);
    if (middle < to) this.search(middle, last);
  }

  /** Sets the radii within a part, and gives its own. Its length would do too, but noise makes that far larger. */
  private enclose(first: number, last: number): number {
    const { points, lengths } = this;
    const middle = (first + last) >> 1;
    if (last - first <= FEW_SIDES)
      return Math.max(lengths[last] - lengths[middle], lengths[middle] - lengths[first]);
    const at = 3 * middle;
    const reach = (start: number, end: number): number =>
      this.enclose(start, end) +
      this.distanceFrom((start + end) >> 1, points[at], points[at + 1], points[at + 2]);
    return (this.radii[middle] = Math.max(reach(first, middle), reach(middle, last)));
  }

  private distanceFrom(point: number, x: number, y: number, z: number): number {
    const { points } = this;
    const at = 3 * point;
    return Math.sqrt((points[at] - x) ** 2 + (points[at + 1] - y) ** 2 + (points[at + 2] - z) ** 2);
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
