/* The 27 classes of planar four-bars, by the signs of three linear factors of the input-output equation. */
import type { FourSizes } from '../four-bar';

/** A 0-rocker swings through 0°, a π-rocker through 180°, and a plain rocker through neither. */
export type Swing = 'crank' | 'rocker' | '0-rocker' | 'pi-rocker';

export const FACTOR_NAMES = ['A1', 'C1', 'D1'] as const;

/** Of input, coupler, output and ground in each factor. */
export const FACTOR_SIGNS: readonly FourSizes[] = [
  [1, -1, -1, 1],
  [1, -1, 1, -1],
  [1, 1, -1, -1],
];

export interface PlanarClass {
  /** From 1 to 27. */
  readonly row: number;
  readonly factors: readonly number[];
  readonly assemblable: boolean;
  /** It closes, but cannot move: a link has no length, or is as long as the others together. */
  readonly rigid: boolean;
  readonly input: Swing;
  readonly output: Swing;
  readonly grashof: boolean;
  /** The positions in which all four hinges are in line. */
  readonly foldings: number;
}

/** A sum within this share of the perimeter is zero, so that 0.1 + 0.2 folds with 0.3. */
const ROUNDING = 1e-12;

export const swingOf = (reachesZero: boolean, reachesHalfTurn: boolean): Swing =>
  reachesZero ? (reachesHalfTurn ? 'crank' : '0-rocker') : reachesHalfTurn ? 'pi-rocker' : 'rocker';

/** The lengths' signs do not count. */
export function planarClass(signed: FourSizes): PlanarClass {
  const lengths = signed.map(Math.abs);
  const perimeter = lengths.reduce((sum, side) => sum + side);
  const tidied = (value: number): number => (Math.abs(value) <= ROUNDING * perimeter ? 0 : value);
  const factors = FACTOR_SIGNS.map((signs) =>
    tidied(lengths.reduce((sum, side, link) => sum + signs[link] * side, 0)),
  );
  const [a, c, d] = factors.map(Math.sign);
  const slack = tidied(perimeter - 2 * Math.max(...lengths));
  return {
    row: 1 + 9 * (1 - a) + 3 * (1 - c) + (1 - d),
    factors,
    assemblable: slack >= 0,
    rigid: slack === 0 || (slack > 0 && lengths.some((side) => tidied(side) === 0)),
    input: swingOf(c * d >= 0, a <= 0),
    output: swingOf(d >= 0, a * c <= 0),
    grashof: a * c * d < 0,
    foldings: factors.filter((factor) => factor === 0).length,
  };
}
