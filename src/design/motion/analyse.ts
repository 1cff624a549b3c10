/* The analysis of a motion polynomial, as plain data. */
import { DOUBLES } from '../../math/numbers/doubles';
import { degreeOf } from '../../math/numbers/polynomials';
import { RATIONALS } from '../../math/numbers/rational';
import { roundedDualQuaternion } from '../../motion/algebra/quaternions';
import type { Factored } from '../../motion/factoring/factorize';
import { inGivenUnits } from '../../motion/factoring/normal-form';
import { isReal } from '../../motion/factoring/structure/structure';
import { exactAlgebra } from '../../motion/fractions/exact-algebra';
import type { Chain, Factor } from '../../motion/motion-polynomial';
import { distinctOrders, type RootOrder } from '../../motion/root-orders';
import type { Unsolved } from '../solution';
import { inConvention } from './notation/convention';
import { factorGiven, readMotion } from './read';
import type { Convention, MotionTask } from './task';
import { decimalTerms, fractionParts, fractionTerms, type Terms } from './terms';
import { type Verdict, verdictOn } from './verdict';

interface Chains<Factors> {
  /** Factors h of M = (t - h₁)(t - h₂)…; empty if it is not factorizable. */
  readonly factorizations: readonly Factors[];
  /** If it is not: the factors of its product with the real cofactor. */
  readonly factorizationWithCofactor?: Factors;
}

export interface MotionAnalysis extends Terms<number>, Chains<Chain>, Verdict {
  /** The task's sign of ε, in which all dual parts are given. */
  readonly convention: Convention;
  /** That of M. */
  readonly degree: number;
  /** Whether M is a product of linear factors as it is, without a cofactor. */
  readonly factorizable: boolean;
  /** Whether the factorizations are all. Otherwise there are infinitely many, or more than `MOST_LISTED`. */
  readonly complete: boolean;
  /** Whether every point's path is bounded. */
  readonly bounded: boolean;
  /** Whether the primal part of M is free of real factors. */
  readonly generic: boolean;
  /** If the leading coefficient has no inverse: M is then a polynomial in u, with t = pivot + 1 / u. */
  readonly pivot?: number;
  /** The worst relative error in a coefficient when the factors given are multiplied out in doubles. */
  readonly residual: number;
  /** Whether all was decided in exact arithmetic. If not, then within the relative `tolerance`. */
  readonly exact: boolean;
  readonly tolerance?: number;
  /** If it is exact: the same fields as text such as "65/31", less the chains if they are not rational. */
  readonly fractions?: Terms<string> & Partial<Chains<readonly (readonly string[])[]>>;
}

/** All of a motion of degree six. */
const MOST_LISTED = 720;

export function analyseMotion(task: MotionTask): MotionAnalysis | Unsolved {
  const given = readMotion(task);
  if ('outcome' in given) return given;
  const factored = factorGiven(given, task);
  if ('outcome' in factored) return factored;
  const { form, structure, factorizer, tolerance } = factored;
  const { convention = 'minus' } = task;
  const factorizable = factorizer?.cofactor.length === 1;
  const all =
    factorizer?.choices.vectors.length === 0
      ? distinctOrders(factorizer.choices.order, MOST_LISTED)
      : undefined;
  const orders = all ?? (factorizer ? [factorizer.choices.order] : []);

  const exact = tolerance === undefined ? exactAlgebra(given.polynomial, factored, orders) : undefined;
  const chains =
    exact?.chains?.map((chain) => chain.map((h) => roundedDualQuaternion(RATIONALS, h))) ??
    peeled(factored, all);
  const inNormalUnits = (h: Factor): Factor =>
    inGivenUnits({ ...form, timeUnit: 1 / form.timeUnit, lengthUnit: 1 / form.lengthUnit }, h);
  const written = (h: Factor): Factor =>
    roundedDualQuaternion(
      DOUBLES,
      inConvention(convention, h, (part) => 0 - part),
    );
  const listed = <Factors>([first, ...others]: readonly Factors[]): Chains<Factors> =>
    factorizable
      ? { factorizations: [first, ...others] }
      : { factorizations: [], ...(first && { factorizationWithCofactor: first }) };
  return {
    ...verdictOn(factored),
    convention,
    degree: degreeOf(structure.motion),
    factorizable,
    ...listed(chains.map((chain) => chain.map(written))),
    complete: !factorizable || chains.length === all?.length,
    bounded: !structure.zeros.some(isReal),
    generic: structure.zeros.every(({ content }) => content === 0),
    ...decimalTerms(given.polynomial, factored, convention),
    ...(form.pivot !== undefined && { pivot: form.pivot }),
    residual: Math.max(0, ...chains.map((chain) => factorizer?.residualOf(chain.map(inNormalUnits)) ?? 0)),
    exact: tolerance === undefined,
    ...(tolerance !== undefined && { tolerance }),
    ...(exact && {
      fractions: {
        ...fractionTerms(given.polynomial, factored, exact, convention),
        ...(exact.chains &&
          listed(exact.chains.map((chain) => chain.map((h) => fractionParts(h, convention))))),
      },
    }),
  };
}

/** In the units given: a chain for each order, or else the factorizer's own. */
function peeled({ form, factorizer }: Factored, orders: readonly RootOrder[] | undefined): Chain[] {
  if (!factorizer) return [];
  const chains = orders?.map((order) => factorizer.chainAt({ ...factorizer.choices, order })) ?? [
    factorizer.chain,
  ];
  return chains
    .filter((chain) => chain !== undefined)
    .map((chain) => chain.map((h) => inGivenUnits(form, h)));
}
