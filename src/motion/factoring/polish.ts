/* Fitting a chain to a measured motion, whose errors the peeling of factors magnifies. */
import { addScaled, type DualQuaternion, scaled, times, ZERO } from '../../geometry/dual-quaternion';
import { advance, dot, type Vec3 } from '../../geometry/vector';
import { leastSquares } from '../../math/least-squares';
import { DOUBLES } from '../../math/numbers/doubles';
import { dualQuaternionPolynomialsOver } from '../algebra/quaternion-polynomials';
import { roundedDualQuaternion } from '../algebra/quaternions';
import { type Chain, expandChain, type Factor, type MotionPolynomial } from '../motion-polynomial';
import { coefficientSizes, difference, worstError } from './residual';

const MOST_STEPS = 8;

/** No step can improve on a residual of a few roundings. */
const SETTLED = 8 * Number.EPSILON;

/** Keeps a step from wandering along the directions in which a factorization is free. */
const RIDGE = 1e-9;

const { multiply } = dualQuaternionPolynomialsOver(DOUBLES);

const vectorOf = (h: Factor): Vec3 => [h[1], h[2], h[3]];
const momentOf = (h: Factor): Vec3 => [h[5], h[6], h[7]];
const isTranslation = (h: Factor): boolean => dot(vectorOf(h), vectorOf(h)) === 0;

/** The chain of true rotations and translations near `start` that is nearest to the motion, by Gauss-Newton steps. */
export function polishChain(start: Chain, motion: MotionPolynomial): Chain {
  const sizes = coefficientSizes(motion);
  const residualOf = (chain: Chain): number => worstError(difference(motion, expandChain(chain)), sizes);
  const weighted = (polynomial: readonly (readonly number[])[]): number[] =>
    sizes.flatMap((size, power) => (polynomial[power] ?? ZERO).map((part) => part / size));

  let [chain, best] = new Array<Chain>(2).fill(start.map(ontoStudyQuadric));
  for (let step = 0; step < MOST_STEPS && residualOf(best) > SETTLED; step++) {
    const tangents = chain.map(tangentsAt);
    const columns = tangents.flatMap((directions, index) => {
      const [before, after] = [expandChain(chain.slice(0, index)), expandChain(chain.slice(index + 1))];
      return directions.map((direction) =>
        weighted(
          multiply(
            before.map((c) => times(c, direction)),
            after,
          ),
        ),
      );
    });
    const amounts = leastSquares(columns, weighted(difference(expandChain(chain), motion)), RIDGE);
    let taken = 0;
    chain = chain.map((factor, index) =>
      ontoStudyQuadric(
        tangents[index].reduce((sum, direction) => addScaled(sum, direction, amounts[taken++]), factor),
      ),
    );
    if (residualOf(chain) < residualOf(best) / 2) best = chain;
    else if (step > 0) break;
  }
  return best;
}

/** Without the parts that would make t - h no motion. */
function ontoStudyQuadric(h: Factor): Factor {
  const [vector, moment] = [vectorOf(h), momentOf(h)];
  const pitch = isTranslation(h) ? 0 : dot(vector, moment) / dot(vector, vector);
  return [h[0], ...vector, 0, ...advance(moment, vector, -pitch)];
}

/** Directions that span the changes under which a rotation stays a rotation, and a translation a translation. */
function tangentsAt(h: Factor): DualQuaternion[] {
  const basis = (part: number): DualQuaternion => roundedDualQuaternion(DOUBLES, ZERO.with(part, 1));
  if (isTranslation(h)) return [0, 5, 6, 7].map(basis);
  const [vector, moment] = [vectorOf(h), momentOf(h)];
  const pitching = scaled([0, 0, 0, 0, 0, ...vector], 1 / dot(vector, vector));
  const gradient = [0, ...moment, 0, ...vector];
  return [0, 1, 2, 3, 5, 6, 7].map((part) => addScaled(basis(part), pitching, -gradient[part]));
}
