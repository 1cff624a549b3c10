import { advance, ORIGIN, type Vec3 } from '../../../geometry/vector';

/**
 * The closed curve Σ cosines[k] cos kθ + sines[k] sin kθ, for k from 0 to its number of harmonics. It is rational
 * in t = cot(θ / 2), of twice that degree. Both lists are equally long, and `sines[0]` is zero.
 */
export interface HarmonicCurve {
  readonly cosines: readonly Vec3[];
  readonly sines: readonly Vec3[];
}

export const harmonicsOf = ({ cosines }: HarmonicCurve): number => cosines.length - 1;

export function harmonicPoint({ cosines, sines }: HarmonicCurve, angle: number): Vec3 {
  return cosines.reduce(
    (sum, cosine, k) => advance(advance(sum, cosine, Math.cos(k * angle)), sines[k], Math.sin(k * angle)),
    ORIGIN,
  );
}
