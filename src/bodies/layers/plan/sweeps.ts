/* What passes over what, in plan. These are padded samples that guide the search; the proof has the last word. */
import { movePoint } from '../../../geometry/pose';
import { rotate } from '../../../geometry/quaternion';
import { segmentOffset } from '../../../geometry/segment';
import type { Point2 } from '../../../geometry/solid/shape';
import { dot, length } from '../../../geometry/vector';
import type { Linkage } from '../../../linkage/linkage';
import { cycleAngles, placer } from '../../../linkage/place';
import { anglesRoundTurn, TURN } from '../../../math/angle';
import { inPlan, type Plane, planDistance } from '../plane';
import type { Plate, Spot } from './stack';

/** The directions in which a post is tried. */
export const BEARINGS = anglesRoundTurn(12).map((angle): Point2 => [Math.cos(angle), Math.sin(angle)]);

/** Steps to a turn of each joint. The turns of a long chain add up, so it gets more. */
const [LEAST_STEPS, STEPS_PER_LINK] = [16, 1.5];
/** A smooth path strays from its chords a quarter as far once they are halved. Twice that is allowed for. */
const STRAY_OF_HALVES = 0.5;

export class Sweeps {
  /** For each link and sample: the cosine and sine of its turn, and its shift. The last sample is the first again. */
  private readonly motions: Float64Array[];
  private readonly path: Float64Array;
  private readonly passes: Map<Spot, boolean>[] = [];
  private readonly extents: Map<Spot, number[]>[];

  /** `spacing` is the distance that centre lines are to keep. */
  constructor(
    linkage: Linkage,
    plane: Plane,
    private readonly spacing: number,
  ) {
    const steps = cycleAngles(linkage, Math.ceil(LEAST_STEPS + STEPS_PER_LINK * linkage.links.length));
    const angles = steps.flatMap((angle, i) => [angle, (angle + (steps[i + 1] ?? TURN)) / 2]);
    const placements = [...angles, 0].map(placer(linkage));
    this.motions = linkage.links.map((_, link) =>
      Float64Array.from(
        placements.flatMap(({ [link]: pose }) => {
          const turned = rotate(pose.quaternion, plane.across[0]);
          return [
            ...plane.across.map((way) => dot(turned, way)),
            ...inPlan(plane, movePoint(pose, plane.origin)),
          ];
        }),
      ),
    );
    this.path = new Float64Array(2 * placements.length);
    this.extents = linkage.links.map(() => new Map<Spot, number[]>());
  }

  /** Whether the plate would ever come too near an upright at the spot. */
  passesOver(plate: Plate, spot: Spot): boolean {
    const known = (this.passes[plate.id] ??= new Map());
    let passes = known.get(spot);
    if (passes === undefined) {
      const room = this.spacing + (plate.load ?? 0) + this.trace(spot, plate.link);
      passes = plate.arms.some(([from, to]) => this.pathNears(from.at, to.at, room));
      known.set(spot, passes);
    }
    return passes;
  }

  /** Whether two plates would ever come too near in one layer. Arms that keep their ends clear may still cross. */
  meet(first: Plate, second: Plate): boolean {
    return (
      first.spots.some((spot) => this.passesOver(second, spot)) ||
      second.spots.some((spot) => this.passesOver(first, spot)) ||
      first.arms.some(([a, b]) =>
        second.arms.some(([c, d]) => gapBetween(a.at, b.at, c.at, d.at) < this.spacing),
      )
    );
  }

  /** How far the spot gets along each of the `BEARINGS`, as the link sees it. */
  extentOf(spot: Spot, link: number): readonly number[] {
    let extent = this.extents[link].get(spot);
    if (!extent) {
      const { path } = this;
      const stray = this.trace(spot, link);
      extent = BEARINGS.map(([x, y]) => {
        let most = -Infinity;
        for (let i = 0; i < path.length; i += 2) {
          const along = x * path[i] + y * path[i + 1];
          if (along > most) most = along;
        }
        return most + stray;
      });
      this.extents[link].set(spot, extent);
    }
    return extent;
  }

  /** Fills `path` with the spot's path as the link sees it, and says how far the true path may stray from that. */
  // prettier-ignore
  private trace({ link, at: [x, y] }: Spot, viewer: number): number {
    const { path, motions: { [link]: own, [viewer]: view } } = this;
    for (let i = 0, k = 0; i < path.length; i += 2, k += 4) {
      const dx = own[k] * x - own[k + 1] * y + own[k + 2] - view[k + 2];
      const dy = own[k + 1] * x + own[k] * y + own[k + 3] - view[k + 3];
      path[i] = view[k] * dx + view[k + 1] * dy;
      path[i + 1] = view[k] * dy - view[k + 1] * dx;
    }
    let most = 0;
    for (let i = 2; i < path.length; i += 4) {
      const dx = path[i] - (path[i - 2] + path[i + 2]) / 2, dy = path[i + 1] - (path[i - 1] + path[i + 3]) / 2;
      most = Math.max(most, dx * dx + dy * dy);
    }
    return STRAY_OF_HALVES * Math.sqrt(most);
  }

  /** Only chords that enter the box round the arm are measured. */
  // prettier-ignore
  private pathNears(from: Point2, to: Point2, room: number): boolean {
    const { path } = this;
    const span = planDistance(from, to);
    const ux = span > 0 ? (to[0] - from[0]) / span : 1, uy = span > 0 ? (to[1] - from[1]) / span : 0;
    let lastSides = -1;
    for (let i = 0; i < path.length; i += 2) {
      const x = path[i] - from[0], y = path[i + 1] - from[1];
      const along = ux * x + uy * y, across = ux * y - uy * x;
      const sides = (along < -room ? 1 : along > span + room ? 2 : 0) | (across < -room ? 4 : across > room ? 8 : 0);
      const enters = i > 0 && (sides & lastSides) === 0;
      if (enters && gapBetween(from, to, [path[i - 2], path[i - 1]], [path[i], path[i + 1]]) < room) return true;
      lastSides = sides;
    }
    return false;
  }
}

function gapBetween(a: Point2, b: Point2, c: Point2, d: Point2): number {
  return length(segmentOffset([a[0], a[1], 0], [b[0], b[1], 0], [c[0], c[1], 0], [d[0], d[1], 0]));
}
