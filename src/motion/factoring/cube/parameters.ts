/* The free parameters of a family of factorizations. */
import { add } from '../../../geometry/vector';
import { orthonormalBasis } from '../../../math/orthonormal';
import { seededRandom } from '../../../math/random';
import type { Chain } from '../../motion-polynomial';
import type { Factoring } from './factoring';

/** The member of the family whose free vectors are moved by `shifts`, three numbers for each. */
export function shiftedChain({ factorizer }: Factoring, shifts: readonly number[]): Chain | undefined {
  if (shifts.every((shift) => shift === 0)) return factorizer.chain;
  const { choices } = factorizer;
  const vectors = choices.vectors.map((vector, k) =>
    add(vector, [shifts[3 * k], shifts[3 * k + 1], shifts[3 * k + 2]]),
  );
  return factorizer.chainAt({ ...choices, vectors });
}

/** A difference quotient over this step errs by about as much, which is far below what counts as a change. */
const [STEP, LEAST_CHANGE] = [1e-6, 1e-3];

/** The family is looked at this far from its first member, which may be a special one. */
const OFF_CENTRE = 0.2;

/**
 * The places in `shifts` that change the chain independently of each other. Three numbers are more than an axis
 * needs: a point can slide along it, and a direction can grow.
 */
export function freeParameters(factoring: Factoring): number[] {
  const random = seededRandom(1);
  const middle = factoring.isDirection.flatMap(() => [0, 1, 2].map(() => OFF_CENTRE * random()));
  const entries = shiftedChain(factoring, middle)?.flat() ?? [];
  const slopeOf = (place: number): number[] => {
    const moved = shiftedChain(factoring, middle.with(place, middle[place] + STEP))?.flat() ?? entries;
    return entries.map((entry, index) => (moved[index] - entry) / STEP);
  };
  const spanned: Float64Array[] = [];
  return factoring.isDirection.flatMap((_, vector) => {
    const slopes = [0, 1, 2].map((part) => slopeOf(3 * vector + part));
    const scale = Math.max(1, ...slopes.map((slope) => Math.hypot(...slope)));
    const { basis, pivots } = orthonormalBasis(slopes, LEAST_CHANGE * scale, spanned);
    spanned.push(...basis);
    return pivots.map(({ index }) => 3 * vector + index).sort((a, b) => a - b);
  });
}
