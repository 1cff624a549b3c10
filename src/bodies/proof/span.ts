import { TURN, withinTurn } from '../../math/angle';
import { jointSpeed } from '../../linkage/drive/joint-motion';
import { peakRate } from '../../linkage/gearing';
import type { JointLaw } from '../../linkage/laws/law';
import { rateBounds } from '../../linkage/laws/rate-bounds';
import { travelBound } from '../../linkage/laws/travel-bound';
import type { Joint, Linkage } from '../../linkage/linkage';
import { jointValue } from '../../linkage/place';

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

/** A joint, with the drive angle at which its gearing is fastest. That is slowest half a turn later. */
interface Hinge {
  readonly joint: Joint;
  readonly peak: number;
  readonly peakAt: number;
}

/** One joint's entries in the lists of a `Span`. */
interface Stride {
  readonly sweep: number;
  readonly overshoot: number;
  readonly lag: number;
}

/** A stretch of the cycle, and what each joint does in it. All pairs share one tree of halved spans. */
export class Span {
  /** For each joint, a bound on the angle that it turns through, there and back added up. Exact for a gearing. */
  readonly sweeps: readonly number[];
  /** For each joint, a bound on how far it gets beyond its angles at the two ends. A geared one never turns back. */
  readonly overshoots: readonly number[];
  /** For each joint, a bound on how far it gets ahead of or behind turning evenly from end to end. */
  readonly lags: readonly number[];
  private split?: readonly [Span, Span];

  private constructor(
    private readonly hinges: readonly Hinge[],
    readonly start: Instant,
    readonly end: Instant,
  ) {
    const strides = hinges.map(({ joint: { law } }, joint) =>
      law ? this.strideByLaw(law, joint) : this.gearedStride(joint),
    );
    this.sweeps = strides.map(({ sweep }) => sweep);
    this.overshoots = strides.map(({ overshoot }) => overshoot);
    this.lags = strides.map(({ lag }) => lag);
  }

  static wholeCycle(linkage: Linkage): Span {
    const hinges = linkage.joints.map(hingeOf);
    return new Span(hinges, instantAt(hinges, 0), instantAt(hinges, TURN));
  }

  get width(): number {
    return this.end.driveAngle - this.start.driveAngle;
  }

  halves(): readonly [Span, Span] {
    if (!this.split) {
      const middle = instantAt(this.hinges, this.start.driveAngle + this.width / 2);
      this.split = [new Span(this.hinges, this.start, middle), new Span(this.hinges, middle, this.end)];
    }
    return this.split;
  }

  private gearedStride(joint: number): Stride {
    const { peak, peakAt } = this.hinges[joint];
    const first = this.start.joints[joint].rate;
    const last = this.end.joints[joint].rate;
    const fastest = this.holds(peakAt) ? peak : Math.max(first, last);
    const slowest = this.holds(peakAt + Math.PI) ? 1 / peak : Math.min(first, last);
    const sweep = this.turnOf(joint);
    return { sweep, overshoot: 0, lag: Math.min(sweep, this.lagBetween(slowest, fastest)) };
  }

  /** Rates are by the phase, and so are finite where those by a rocking input are not. */
  private strideByLaw(law: JointLaw, joint: number): Stride {
    const [from, to, turn] = [this.start.driveAngle, this.end.driveAngle, this.turnOf(joint)];
    const [least, most] = rateBounds(law, from, to);
    const sweep = least > 0 || most < 0 ? turn : Math.max(turn, travelBound(law, from, to));
    // Whatever way is left over must take the joint out and back again.
    const beyond = (sweep - turn) / 2;
    const lag = Math.min(turn + beyond, this.lagBetween(least, most));
    return { sweep, overshoot: Math.min(beyond, lag), lag };
  }

  private turnOf(joint: number): number {
    return Math.abs(this.end.joints[joint].angle - this.start.joints[joint].angle);
  }

  /** A function with slopes between m and M strays from its chord by at most (M - m) / 4 of the width. */
  private lagBetween(slowest: number, fastest: number): number {
    return (Math.abs(fastest - slowest) * this.width) / 4;
  }

  private holds(driveAngle: number): boolean {
    return withinTurn(driveAngle - this.start.driveAngle) <= this.width;
  }
}

/** The reciprocal of a joint's rate is a constant plus a sinusoid of the drive angle; `peakAt` is its trough. */
function hingeOf(joint: Joint): Hinge {
  const [re, im] = joint.gearing;
  return { joint, peak: peakRate(joint.gearing), peakAt: Math.atan2(2 * re, re * re + im * im - 1) };
}

function instantAt(hinges: readonly Hinge[], driveAngle: number): Instant {
  const joints = hinges.map(({ joint }): JointState => {
    const angle = jointValue(joint, driveAngle);
    return { angle, cosine: Math.cos(angle), sine: Math.sin(angle), rate: jointSpeed(joint, driveAngle) };
  });
  return { driveAngle, joints };
}
