/* All that `linkwright analyse` says of a four-bar's motion in one mode. */

import { toDegrees } from '../../math/angle';
import type { Coefficients, Variable } from '../equations/biquadratic';
import type { JointPair } from '../equations/hinges';
import { jointPairsOf, pairEquation } from '../equations/pairs';
import { dhEquation, freudensteinParameters } from '../equations/published';
import { jointsOfPair, variableOf } from '../equations/variables';
import type { FourBar, Mode } from '../four-bar';
import { crossingsOf, type Extreme, extremesOf } from './extremes';
import { accelerationQuantity, drivenJoints, ratioQuantity, TRANSMISSION } from './quantities';
import { type Sweep, sweepOf } from './sweep';

/** Plain data. Inputs and angles are in degrees, or lengths for a slide; rates are in radians, for a unit input speed. */
export interface Kinematics {
  readonly mode: Mode;
  /** Row i, column j multiplies pⁱ qʲ, where p and q are the two joints' half-angle tangents or travels. */
  readonly equations: readonly {
    readonly joints: readonly [number, number];
    readonly variables: readonly [Variable, Variable];
    readonly coefficients: Coefficients;
  }[];
  /** The input-output equation in Denavit-Hartenberg angles. */
  readonly dhEquation?: Coefficients;
  readonly freudenstein?: readonly number[];
  readonly velocityRatios: readonly {
    readonly of: number;
    readonly over: number;
    readonly extremes: readonly Extreme[];
  }[];
  readonly accelerations: readonly { readonly of: number; readonly extremes: readonly Extreme[] }[];
  /** Where the output moves as fast as the input, and the same way. Left out if one turns and the other slides. */
  readonly unitRatioAt?: readonly number[];
  /** Where the output turns back, and the mechanical advantage is unbounded. */
  readonly outputRestsAt: readonly number[];
  /** Left out if the four-bar does not move. */
  readonly transmissionAngle?: { readonly least: number; readonly most: number };
}

export function kinematicsOf(fourBar: FourBar, mode: Mode): Kinematics {
  const sweep = sweepOf(fourBar, mode);
  const pairs = jointPairsOf(fourBar);
  const written = (input: number): number => (sweep.cyclic ? toDegrees(input) : input);
  const listed = (extremes: readonly Extreme[]): Extreme[] =>
    extremes.map((extreme) => ({ ...extreme, input: written(extreme.input) }));
  const ratioOf = (pair: JointPair): Kinematics['velocityRatios'][number] => {
    const [over, of] = jointsOfPair(pair);
    return { of, over, extremes: listed(extremesOf(sweep, ratioQuantity(fourBar, of, over))) };
  };
  const ratio = ratioQuantity(fourBar, 4, 1);
  const freudenstein = freudensteinParameters(fourBar);
  const range = transmissionRange(sweep);
  return {
    mode,
    equations: pairs.map((pair) => ({ joints: jointsOfPair(pair), ...pairEquation(fourBar, pair) })),
    ...(!('coupler' in fourBar) && { dhEquation: dhEquation(fourBar).coefficients }),
    ...(freudenstein && { freudenstein }),
    velocityRatios: pairs.map(ratioOf),
    accelerations: drivenJoints(fourBar).map((of) => ({
      of,
      extremes: listed(extremesOf(sweep, accelerationQuantity(fourBar, of))),
    })),
    ...(variableOf(fourBar, 1) === variableOf(fourBar, 4) && {
      unitRatioAt: crossingsOf(sweep, ratio, 1).map(written),
    }),
    outputRestsAt: crossingsOf(sweep, ratio, 0).map(written),
    ...(range && { transmissionAngle: { least: toDegrees(range[0]), most: toDegrees(range[1]) } }),
  };
}

/** At a limit or a folding the coupler has no leverage, so the angle is 0 or a half turn exactly. */
export function transmissionRange(sweep: Sweep): readonly [least: number, most: number] | undefined {
  const sampled = sweep.samples.flatMap((instant) => {
    if (!instant) return [];
    const isFlat = instant.folded || !instant.accelerations;
    return isFlat ? Math.PI * Math.round(instant.transmission / Math.PI) : instant.transmission;
  });
  if (!sweep.samples.some((instant) => instant?.accelerations)) return undefined;
  const angles = [...sampled, ...extremesOf(sweep, TRANSMISSION).map(({ value }) => value)];
  return [Math.min(...angles), Math.max(...angles)];
}
