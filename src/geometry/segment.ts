import type { Vec3 } from './vector';

/** Below this squared sine of their angle, rounding decides where two lines come closest: they count as parallel. */
const PARALLEL = 1e-15;

const clamp = (share: number): number => (share > 0 ? (share < 1 ? share : 1) : 0);

/**
 * The closest points of two segments, after Lumelsky, "On fast computation of distance between line segments"
 * (1985). Searches ask millions of times, so one object is filled and measured again and again.
 */
export class SegmentPair {
  /** x, y and z of the first segment's start and end, then of the second's. Either may have no length. */
  readonly ends = new Float64Array(12);
  /** How far along each segment its closest point lies, from 0 to 1. */
  readonly shares = new Float64Array(2);
  /** From the first segment's closest point to the second's. */
  readonly offset = new Float64Array(3);

  setEnd(end: number, point: Vec3): void {
    for (let k = 0; k < 3; k++) this.ends[3 * end + k] = point[k];
  }

  /** Updates `shares` and `offset` from `ends`, and returns the squared distance. */
  // prettier-ignore
  measure(): number {
    const { ends, shares, offset } = this;
    const ux = ends[3] - ends[0], uy = ends[4] - ends[1], uz = ends[5] - ends[2];
    const vx = ends[9] - ends[6], vy = ends[10] - ends[7], vz = ends[11] - ends[8];
    const wx = ends[6] - ends[0], wy = ends[7] - ends[1], wz = ends[8] - ends[2];
    const uu = ux * ux + uy * uy + uz * uz, uw = ux * wx + uy * wy + uz * wz;
    const vv = vx * vx + vy * vy + vz * vz, vw = vx * wx + vy * wy + vz * wz;
    const uv = ux * vx + uy * vy + uz * vz;

    const skew = uu * vv - uv * uv;
    const onLine = skew > PARALLEL * uu * vv ? clamp((uw * vv - vw * uv) / skew) : 0;
    const second = vv > 0 ? clamp((onLine * uv - vw) / vv) : 0;
    const first = uu > 0 ? clamp((second * uv + uw) / uu) : 0;

    shares[0] = first;
    shares[1] = second;
    const x = (offset[0] = wx + second * vx - first * ux);
    const y = (offset[1] = wy + second * vy - first * uy);
    const z = (offset[2] = wz + second * vz - first * uz);
    return x * x + y * y + z * z;
  }
}

const scratch = new SegmentPair();

function measured(a0: Vec3, a1: Vec3, b0: Vec3, b1: Vec3): SegmentPair {
  scratch.setEnd(0, a0);
  scratch.setEnd(1, a1);
  scratch.setEnd(2, b0);
  scratch.setEnd(3, b1);
  scratch.measure();
  return scratch;
}

/** The shortest step from the segment a0 a1 to the segment b0 b1. */
export function segmentOffset(a0: Vec3, a1: Vec3, b0: Vec3, b1: Vec3): Vec3 {
  const { offset } = measured(a0, a1, b0, b1);
  return [offset[0], offset[1], offset[2]];
}

/** How far along each of the two segments that step begins and ends, from 0 to 1. */
export function closestShares(a0: Vec3, a1: Vec3, b0: Vec3, b1: Vec3): [number, number] {
  const { shares } = measured(a0, a1, b0, b1);
  return [shares[0], shares[1]];
}
