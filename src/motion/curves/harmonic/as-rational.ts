import { ballAround, intoBall } from '../../../geometry/ball';
import type { Layout } from '../../../geometry/layout';
import { NO_ROTATION } from '../../../geometry/quaternion';
import { scale, type Vec3 } from '../../../geometry/vector';
import { anglesRoundTurn } from '../../../math/angle';
import type { ChainFamily, OpenChain } from '../../open-chain';
import type { RationalCurve } from '../rational-curve';
import { epicycleChains } from './epicycles';
import { type HarmonicCurve, harmonicPoint, harmonicsOf } from './harmonic-curve';

/** Enough to size a curve within a few percent. */
const SAMPLES_PER_HARMONIC = 16;

/** Of a spherical curve: the directions of its axes from the ground outwards, and last of the pen; all at phase 0. */
export type Train = readonly Vec3[];

/** A harmonic curve with what its source knows of it, exactly or by construction. Its top harmonic is not zero. */
export interface ClassifiedHarmonics {
  readonly curve: HarmonicCurve;
  readonly circularity: number;
  readonly layout: Layout;
  /** Where it is known. Finding it from the curve loses all digits if the top harmonic is tiny. */
  readonly train?: Train;
}

export function asRationalCurve({ curve, circularity, layout, train }: ClassifiedHarmonics): RationalCurve {
  const pointAt = (phase: number): Vec3 => harmonicPoint(curve, phase);
  const ball = ballAround(anglesRoundTurn(SAMPLES_PER_HARMONIC * harmonicsOf(curve)).map(pointAt));
  const shrink = (term: Vec3): Vec3 => scale(term, 1 / ball.radius);
  const inBall = {
    cosines: curve.cosines.map((term, k) => (k === 0 ? intoBall(ball, term) : shrink(term))),
    sines: curve.sines.map(shrink),
  };
  const normal = layout.kind === 'planar' ? layout.normal : undefined;
  return {
    degree: 2 * harmonicsOf(curve),
    circularity,
    layout,
    ball,
    pointAt,
    chains: (spatial) =>
      train && layout.kind === 'spherical'
        ? chainOfTrain(train, intoBall(ball, layout.centre), harmonicPoint(inBall, 0))
        : epicycleChains(inBall, circularity, spatial ? undefined : normal),
  };
}

function chainOfTrain(train: Train, centre: Vec3, pen: Vec3): ChainFamily {
  const chain: OpenChain = {
    rotations: train.slice(0, -1).map((direction) => ({ axis: { point: centre, direction }, root: [0, 1] })),
    tool: { position: pen, quaternion: NO_ROTATION },
  };
  return { freedom: 0, effort: 0, chainAt: () => chain };
}
