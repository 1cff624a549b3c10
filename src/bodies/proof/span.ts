import { TURN, withinTurn } from '../../math/angle';
import { type Gearing, jointAngle, jointRate, peakRate } from '../../linkage/gearing';
import type { Linkage } from '../../linkage/linkage';

/** One joint at one drive angle. */
interface JointState {
  readonly angle: number;
  readonly cosine: number;
  readonly sine: number;
  readonly rate: number;
}

export interface Instant {
  readonly driveAngle: number;
  readonly joints: readonly JointState[];
}

/** A joint's law, with the drive angle at which it is fastest. It is slowest half a turn later. */
interface Law {
  readonly gearing: Gearing;
  readonly peak: number;
  readonly peakAt: number;
}

/** A stretch of the cycle, and what each joint does in it. All pairs share one tree of halved spans. */
export class Span {
  /** For each joint, the angle that it turns through. This is exact, since no joint ever turns back. */
  readonly sweeps: readonly number[];
  /** For each joint, a bound on how far it gets ahead of or behind turning evenly through its sweep. */
  readonly lags: readonly number[];
  private split?: readonly [Span, Span];

  private constructor(
    private readonly laws: readonly Law[],
    readonly start: Instant,
    readonly end: Instant,
  ) {
    this.sweeps = laws.map((_, joint) => Math.abs(end.joints[joint].angle - start.joints[joint].angle));
    this.lags = laws.map((_, joint) => this.lagOf(joint));
  }

  static wholeCycle(linkage: Linkage): Span {
    const laws = linkage.joints.map(({ gearing }) => lawOf(gearing));
    return new Span(laws, instantAt(laws, 0), instantAt(laws, TURN));
  }

  get width(): number {
    return this.end.driveAngle - this.start.driveAngle;
  }

  halves(): readonly [Span, Span] {
    if (!this.split) {
      const middle = instantAt(this.laws, this.start.driveAngle + this.width / 2);
      this.split = [new Span(this.laws, this.start, middle), new Span(this.laws, middle, this.end)];
    }
    return this.split;
  }

  /** A function with slopes between m and M strays from its chord by at most (M - m) / 4 of the width. */
  private lagOf(joint: number): number {
    const { peak, peakAt } = this.laws[joint];
    const first = this.start.joints[joint].rate;
    const last = this.end.joints[joint].rate;
    const fastest = this.holds(peakAt) ? peak : Math.max(first, last);
    const slowest = this.holds(peakAt + Math.PI) ? 1 / peak : Math.min(first, last);
    return Math.min(this.sweeps[joint], (Math.abs(fastest - slowest) * this.width) / 4);
  }

  private holds(driveAngle: number): boolean {
    return withinTurn(driveAngle - this.start.driveAngle) <= this.width;
  }
}

/** The reciprocal of a joint's rate is a constant plus a sinusoid of the drive angle; `peakAt` is its trough. */
function lawOf(gearing: Gearing): Law {
  const [re, im] = gearing;
  return { gearing, peak: peakRate(gearing), peakAt: Math.atan2(2 * re, re * re + im * im - 1) };
}

function instantAt(laws: readonly Law[], driveAngle: number): Instant {
  const joints = laws.map(({ gearing }): JointState => {
    const angle = jointAngle(gearing, driveAngle);
    return { angle, cosine: Math.cos(angle), sine: Math.sin(angle), rate: jointRate(gearing, driveAngle) };
  });
  return { driveAngle, joints };
}
