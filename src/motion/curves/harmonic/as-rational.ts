import { ballAround, intoBall } from '../../../geometry/ball';
import type { Layout } from '../../../geometry/layout';
import { scale, type Vec3 } from '../../../geometry/vector';
import { anglesRoundTurn } from '../../../math/angle';
import type { RationalCurve } from '../rational-curve';
import { epicycleChains } from './epicycles';
import { type HarmonicCurve, harmonicPoint, harmonicsOf } from './harmonic-curve';

/** Enough to size a curve within a few percent. */
const SAMPLES_PER_HARMONIC = 16;

/** A harmonic curve with what its source knows of it, exactly or by construction. Its top harmonic is not zero. */
export interface ClassifiedHarmonics {
  readonly curve: HarmonicCurve;
  readonly circularity: number;
  readonly layout: Layout;
}

export function asRationalCurve({ curve, circularity, layout }: ClassifiedHarmonics): RationalCurve {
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
    chains: (spatial) => epicycleChains(inBall, circularity, spatial ? undefined : normal),
  };
}
