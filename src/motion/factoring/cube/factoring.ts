/* What mechanisms are made from, whether it was found in exact arithmetic or in haste. */
import {
  type DualQuaternion,
  inverse,
  ONE,
  primalDot,
  studyForm,
  times,
} from '../../../geometry/dual-quaternion';
import { type Complex, hyperbolicDistance } from '../../../math/complex';
import { wideToNumber } from '../../../math/numbers/wide';
import { factorInOrder, normRoots } from '../../factor';
import { type Chain, expandChain, type MotionPolynomial } from '../../motion-polynomial';
import type { Factored } from '../factorize';
import type { Factorizer } from '../factorizer';
import type { NormalForm } from '../normal-form';
import { type Choices, plainChoices } from '../peel';
import { ontoStudyQuadric, polishChain } from '../polish';
import { coefficientSizes, difference, worstError } from '../residual';
import { chainThrough, growCube } from './cube';

/** The motion is `leading` times any of the factorizer's chains, which are in the two units. */
export interface Factoring extends Pick<NormalForm, 'leading' | 'timeUnit' | 'lengthUnit' | 'pivot'> {
  readonly factorizer: Pick<Factorizer, 'chain' | 'choices' | 'chainAt' | 'effort'>;
  /** One of each different quadratic factor of the norm: above the real axis, or on it for a translation. */
  readonly roots: readonly Complex[];
  /** For each of the factorizer's free vectors, whether it is the direction of an axis and not a point on one. */
  readonly isDirection: readonly boolean[];
  readonly cofactorDegree: number;
}

export function factoringOf({ form, structure: { zeros }, factorizer }: Factored): Factoring | undefined {
  if (!factorizer) return undefined;
  const { leading, timeUnit, lengthUnit, pivot } = form;
  return {
    leading,
    timeUnit,
    lengthUnit,
    pivot,
    factorizer,
    roots: zeros.map(({ root }) => [wideToNumber(root[0]), wideToNumber(root[1])]),
    isDirection: plainChoices(zeros).vectors.map((vector) => vector.some((part) => part !== 0)),
    cofactorDegree: factorizer.cofactor.length - 1,
  };
}

/** Doubles leave a triple root in pieces about 1e-5 apart. Roots this close are left to exact arithmetic. */
const DISTINCT_ROOTS = 1e-2;

/** Residuals, relative to each coefficient: above the first the factors are polished, above the second refused. */
const [WORTH_POLISHING, MULTIPLIES_BACK] = [1e-13, 1e-12];

/** In the unit of `ChainFamily.effort`: a chain is only looked up in the cube. */
const LOOK_UP = 1;

/** In doubles alone, and so in a fraction of a millisecond. Undefined unless the motion is plainly generic. */
export function quickFactoring(motion: MotionPolynomial): Factoring | undefined {
  const leading = motion.at(-1);
  const reciprocal = leading && isDisplacement(leading) && inverse(leading);
  if (!reciprocal || motion.length < 2) return undefined;
  const monic = [...motion.slice(0, -1).map((c) => times(reciprocal, c)), ONE];
  const roots = normRoots(monic);
  const apart = roots?.every((root, k) =>
    roots.slice(0, k).every((other) => hyperbolicDistance(root, other) > DISTINCT_ROOTS),
  );
  const chain = roots && apart && checkedChain(monic, roots);
  const cube = chain && growCube(chain, [...chain.keys()]);
  if (!cube) return undefined;
  const choices = { vectors: [], order: [...chain.keys()] };
  const chainAt = ({ order }: Choices): Chain => chainThrough(cube, order);
  return {
    leading,
    timeUnit: 1,
    lengthUnit: 1,
    factorizer: { chain, choices, chainAt, effort: LOOK_UP },
    roots,
    isDirection: [],
    cofactorDegree: 0,
  };
}

const isDisplacement = (a: DualQuaternion): boolean =>
  Math.abs(studyForm(a, a)) <= MULTIPLIES_BACK * Math.sqrt(primalDot(a, a)) * Math.hypot(...a);

function checkedChain(monic: MotionPolynomial, roots: readonly Complex[]): Chain | undefined {
  const sizes = coefficientSizes(monic);
  const residualOf = (chain: Chain): number => worstError(difference(monic, expandChain(chain)), sizes);
  const split = factorInOrder(monic, roots)?.map(ontoStudyQuadric);
  if (!split) return undefined;
  const chain = residualOf(split) > WORTH_POLISHING ? polishChain(split, monic) : split;
  return residualOf(chain) <= MULTIPLIES_BACK ? chain : undefined;
}
