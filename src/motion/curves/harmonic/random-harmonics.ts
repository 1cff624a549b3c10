/* Seeded inputs for tests and benchmarks. */
import type { Vec3 } from '../../../geometry/vector';
import { normal, type Random } from '../../../math/random';
import type { HarmonicCurve } from './harmonic-curve';

/** Normal coefficients that fall off as the harmonic's number to the power `decay`. */
export function randomHarmonics(
  random: Random,
  harmonics: number,
  planar: boolean,
  decay: number,
): HarmonicCurve {
  function term(_: unknown, k: number): Vec3 {
    const part = (): number => (k === 0 ? 0 : normal(random) / k ** decay);
    return [part(), part(), planar ? 0 : part()];
  }
  return {
    cosines: Array.from({ length: harmonics + 1 }, term),
    sines: Array.from({ length: harmonics + 1 }, term),
  };
}

/** The formula of one coordinate, as a user would type it. */
export function harmonicFormula({ cosines, sines }: HarmonicCurve, part: 0 | 1 | 2): string {
  return cosines
    .map((cosine, k) => `(${cosine[part]})*cos(${k}*t) + (${sines[k][part]})*sin(${k}*t)`)
    .join(' + ');
}
