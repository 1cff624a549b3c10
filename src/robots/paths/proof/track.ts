/* Bounds on where the robot is, and how fast it goes, while t runs over a stretch of one piece. */
import type { Box } from '../../../math/intervals/box';
import type { Defined } from '../../../math/intervals/enclosure';
import { MeanValueForm } from '../../../math/intervals/mean-value';
import { type Piece, T } from '../path';

export interface Track {
  /** The bounds of the variables over the last stretch, and then those of their rates. */
  readonly state: Box;
  /** Whether the rates hold. */
  readonly smooth: boolean;
  over(from: number, to: number): Defined;
}

/** Of the pose variables alone. */
export class PoseTrack implements Track {
  readonly state: Box;
  smooth = false;
  private readonly form: MeanValueForm;
  private readonly stretch: Box = new Float64Array(2);

  constructor({ pose }: Piece) {
    this.form = new MeanValueForm(pose, [T]);
    this.state = new Float64Array(4 * pose.length);
  }

  over(from: number, to: number): Defined {
    const { form, stretch, state } = this;
    stretch[0] = from;
    stretch[1] = to;
    const defined = form.over(stretch);
    state.set(form.bounds);
    state.set(form.slopes, form.bounds.length);
    this.smooth = form.smooth;
    return defined;
  }
}
