import type { Line } from '../../geometry/line';
import { scale, subtract, type Vec3 } from '../../geometry/vector';
import { jointAngle } from '../../linkage/gearing';
import type { Linkage } from '../../linkage/linkage';
import { cycleAngles, placedAxes, placer } from '../../linkage/place';
import { TURN } from '../../math/angle';

/** Enough that a straight line between two frames is off by about a thousandth of the spacing of thin bars. */
export const FRAMES = 1024;

/**
 * A loop's axes through one cycle. Stations slide along the axes without changing how they move, so a search
 * places the loop only once. Time is counted in frames, between which the joints together turn equally far.
 */
export class Track {
  readonly joints: number;
  readonly home: readonly Line[];
  /** By joint, then frame: the axis's point and direction, six numbers. The last frame repeats the first. */
  private readonly axes: Float64Array;

  /** Lengths are in multiples of `unit`, from the first hinge. */
  constructor(
    private readonly loop: Linkage,
    private readonly unit: number,
  ) {
    const joints = loop.joints.map((joint) => ({
      ...joint,
      axis: { ...joint.axis, point: this.local(joint.axis.point) },
    }));
    this.joints = joints.length;
    this.home = joints.map(({ axis }) => axis);
    this.axes = new Float64Array(6 * joints.length * (FRAMES + 1));
    const local = { ...loop, joints };
    const place = placer(local);
    this.frameAngles().forEach((driveAngle, frame) => {
      placedAxes(local, place(driveAngle)).forEach(({ point, direction }, joint) => {
        const at = 6 * (joint * (FRAMES + 1) + frame);
        for (let k = 0; k < 3; k++) {
          this.axes[at + k] = point[k];
          this.axes[at + 3 + k] = direction[k];
        }
      });
    });
  }

  /** A point of the world, in the track's coordinates. */
  local(point: Vec3): Vec3 {
    return scale(subtract(point, this.loop.joints[0].axis.point), 1 / this.unit);
  }

  /** The same motion, as a link sees it. */
  seenFrom(link: number): Track {
    return link === this.loop.ground ? this : new Track({ ...this.loop, ground: link }, this.unit);
  }

  timeAt(driveAngle: number): number {
    const turned = this.loop.joints.reduce((sum, { gearing }) => sum + jointAngle(gearing, driveAngle), 0);
    return (FRAMES * turned) / (TURN * this.joints);
  }

  /** Writes the point at `place` on a joint's axis to `out`, from index `at`. Time is in [0, FRAMES). */
  writePoint(joint: number, place: number, time: number, out: Float64Array, at: number): void {
    const { axes } = this;
    const frame = time | 0;
    const blend = time - frame;
    const now = 6 * (joint * (FRAMES + 1) + frame);
    for (let k = 0; k < 3; k++) {
      const value = axes[now + k] + place * axes[now + 3 + k];
      out[at + k] =
        blend === 0 ? value : value + blend * (axes[now + 6 + k] + place * axes[now + 9 + k] - value);
    }
  }

  /** The part of `vector` along a joint's axis, at the frame nearest to `time`. */
  alongAxis(joint: number, time: number, vector: ArrayLike<number>): number {
    const at = 6 * (joint * (FRAMES + 1) + Math.round(time)) + 3;
    return this.axes[at] * vector[0] + this.axes[at + 1] * vector[1] + this.axes[at + 2] * vector[2];
  }

  /** Inverts `timeAt` by interpolation. */
  private frameAngles(): number[] {
    const angles = [...cycleAngles(this.loop, FRAMES / 8), TURN];
    const times = angles.map((angle) => this.timeAt(angle));
    let next = 1;
    return Array.from({ length: FRAMES + 1 }, (_, frame) => {
      while (next < angles.length - 1 && times[next] <= frame) next++;
      const share = (frame - times[next - 1]) / (times[next] - times[next - 1] || 1);
      return angles[next - 1] + share * (angles[next] - angles[next - 1]);
    });
  }
}
