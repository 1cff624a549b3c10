/* The analysis of a motion polynomial, as plain data. */
import type { DualQuaternion } from '../../geometry/dual-quaternion';
import { degreeOf, type PolynomialOf } from '../../math/numbers/polynomials';
import { RATIONALS } from '../../math/numbers/rational';
import { type Wide, wideToNumber } from '../../math/numbers/wide';
import { multiplyPolynomials, type Polynomial } from '../../math/polynomial';
import type { Factored } from '../../motion/factoring/factorize';
import type { Factorizer } from '../../motion/factoring/factorizer';
import { inGivenUnits } from '../../motion/factoring/normal-form';
import { distinctOrders } from '../../motion/root-orders';
import { isDoublePole, isReal } from '../../motion/factoring/structure/structure';
import type { Chain } from '../../motion/motion-polynomial';
import type { Unsolved } from '../solution';
import { factorTask } from './read';
import type { MotionTask } from './task';
import { brief, escapesOf } from './wording';

/** Of a motion given as realFactor · leading · M, with M monic and reduced. Real polynomials start with the constant. */
export interface MotionAnalysis {
  /** That of M. */
  readonly degree: number;
  /** Whether M is a product of linear factors as it is, without a cofactor. */
  readonly factorizable: boolean;
  /** Factors h of M = (t - h₁)(t - h₂)…; empty if it is not factorizable. */
  readonly factorizations: readonly Chain[];
  /** Whether those are all. Otherwise there are infinitely many, or more than `MOST_LISTED`. */
  readonly complete: boolean;
  /** Whether every point's path is bounded. */
  readonly bounded: boolean;
  /** Whether the primal part of M is free of real factors. */
  readonly generic: boolean;
  readonly realFactor: Polynomial;
  readonly leading: DualQuaternion;
  /** If the leading coefficient has no inverse: M is then a polynomial in u, with t = pivot + 1 / u. */
  readonly pivot?: number;
  /** If M is not factorizable: a real polynomial whose product with M is, and the factors of that product. */
  readonly realCofactor?: Polynomial;
  readonly factorizationWithCofactor?: Chain;
  /** The worst relative error in a coefficient when the factors given are multiplied out in doubles. */
  readonly residual: number;
  /** Whether all was decided in exact arithmetic. If not, then within the relative `tolerance`. */
  readonly exact: boolean;
  readonly tolerance?: number;
  readonly reason: string;
}

/** All of a motion of degree six. */
const MOST_LISTED = 720;

export function analyseMotion(task: MotionTask): MotionAnalysis | Unsolved {
  const factored = factorTask(task);
  if ('outcome' in factored) return factored;
  const { form, structure, factorizer, tolerance } = factored;
  const factorizable = factorizer?.cofactor.length === 1;
  const { chains, complete } = factorizer ? listChains(factorizer) : { chains: [], complete: true };
  const given = chains.map((chain) => chain.map((factor) => inGivenUnits(form, factor)));
  const inGivenTime = (monic: PolynomialOf<Wide>): Polynomial =>
    monic.map((c, power) => wideToNumber(c) * form.timeUnit ** (degreeOf(monic) - power));
  return {
    degree: degreeOf(structure.motion),
    factorizable,
    factorizations: factorizable ? given : [],
    complete: complete || !factorizable,
    bounded: !structure.zeros.some(isReal),
    generic: structure.zeros.every(({ content }) => content === 0),
    realFactor: multiplyPolynomials(
      form.realFactor.map(RATIONALS.toNumber),
      inGivenTime(structure.realFactor),
    ),
    leading: form.leading,
    ...(form.pivot !== undefined && { pivot: form.pivot }),
    ...(factorizer &&
      !factorizable && {
        realCofactor: inGivenTime(factorizer.cofactor),
        factorizationWithCofactor: given[0],
      }),
    residual: Math.max(0, ...chains.map((chain) => factorizer?.residualOf(chain) ?? 0)),
    exact: tolerance === undefined,
    ...(tolerance !== undefined && { tolerance }),
    reason: [...preparations(factored), verdict(factored, chains.length, complete)].join(' '),
  };
}

function listChains(factorizer: Factorizer): { chains: Chain[]; complete: boolean } {
  const { choices, chain } = factorizer;
  const orders = choices.vectors.length === 0 ? distinctOrders(choices.order, MOST_LISTED) : undefined;
  if (!orders) return { chains: [chain], complete: false };
  const chains = orders
    .map((order) => factorizer.chainAt({ ...choices, order }))
    .filter((found) => found !== undefined);
  return { chains, complete: chains.length === orders.length };
}

function preparations({ form, structure, tolerance }: Factored): string[] {
  const removed = degreeOf(form.realFactor) + degreeOf(structure.realFactor);
  return [
    tolerance !== undefined &&
      `The coefficients are rounded, so all is decided within ${brief(tolerance)} of their size.`,
    removed > 0 && `A real factor of degree ${removed} was divided out.`,
    form.pivot !== undefined &&
      `The leading coefficient has no inverse, so the factors are in u, with t = ${form.pivot} + 1/u.`,
  ].filter((sentence) => sentence !== false);
}

function verdict(factored: Factored, listed: number, complete: boolean): string {
  const { structure, factorizer } = factored;
  const [poles, doublePoles] = [escapesOf(factored, isReal), escapesOf(factored, isDoublePole)];
  if (!factorizer)
    return `It is unbounded, and its primal part has a repeated zero at ${doublePoles}: it has no factorization.`;
  if (structure.zeros.length === 0) return 'It is constant: a single pose, with no factors.';

  const escape = poles && `It is unbounded: a translation among its factors escapes at ${poles}. `;
  const test = 'With M = cQ + εD and g = gcd(c, Q*D, DQ*), cg';
  const part = poles && ', real zeros apart,';
  if (factorizer.cofactor.length > 1) {
    return `${escape}${test}${part} does not divide the norm of D, so it has no factorization. Its product with the real cofactor, which is the same motion, has one.`;
  }
  if (factorizer.choices.vectors.length > 0) {
    return `${escape}${test}${part} divides the norm of D, so it has infinitely many factorizations; one is given.`;
  }
  const count = complete ? `${listed} in all` : `there are too many to list, and one is given`;
  return `${escape}Each order of its norm's quadratic factors gives one factorization: ${count}.`;
}
