/*
 * The factorization itself: the paper's Algorithm 4 and Corollary 3, one linear factor at a time.
 *
 * While a quadratic N divides the primal part, M is εD modulo N. A right factor of norm N then takes its primal
 * part from D, and its axis may be shifted at will. After as many of these as cg has factors N, taken on the side
 * whose gcd is the smaller, the rest is generic at N. Nothing changes at the other zeros of the norm, so there is
 * no need to split M into factors of primary norm first.
 */
import { scale, type Vec3 } from '../../geometry/vector';
import { quadraticWithRoot } from '../../math/numbers/complex-numbers';
import { powerOf } from '../../math/numbers/field';
import { magnitude, type Wide, type WideField } from '../../math/numbers/wide';
import {
  dualQuaternionPolynomialsOver,
  primalAndDual,
  type QuaternionPolynomial,
  quaternionPolynomialsOver,
} from '../algebra/quaternion-polynomials';
import { dotProduct, type DualQuaternionOf, primalOf, quaternionsOver } from '../algebra/quaternions';
import { splitOnRight } from '../algebra/split';
import {
  cofactorOrderAt,
  freeJointsAt,
  isReal,
  jointsAt,
  type NormZero,
  type Structure,
} from './structure/structure';

export type WideFactor = DualQuaternionOf<Wide>;

/** What picks one factorization among all. */
export interface Choices {
  /** A point on each axis that can be shifted, and a direction and a point for each factor of the cofactor. */
  readonly vectors: readonly Vec3[];
  /** The zeros that the generic rest takes from left to right, by index. */
  readonly order: readonly number[];
  /** If the motion is planar: its normal, which the cofactor's axes then keep to. */
  readonly normal?: Vec3;
}

/** The motion, times the cofactor so far, is the product of the factors before, the rest and the factors after. */
interface Peeled {
  readonly before: readonly WideFactor[];
  readonly rest: QuaternionPolynomial<Wide>;
  readonly after: readonly WideFactor[];
}

/** The choices that put all free axes through the origin, and the cofactor's along z. They may be degenerate. */
export function plainChoices(zeros: readonly NormZero[]): Choices {
  const repeat = <Item>(count: number, ...items: Item[]): Item[] =>
    new Array<Item[]>(count).fill(items).flat();
  return {
    vectors: zeros.flatMap((zero) => [
      ...repeat<Vec3>(cofactorOrderAt(zero), [0, 0, 1], [0, 0, 0]),
      ...repeat<Vec3>(freeJointsAt(zero), [0, 0, 0]),
    ]),
    order: zeros.flatMap((zero, index) =>
      repeat(jointsAt(zero) + cofactorOrderAt(zero) - freeJointsAt(zero), index),
    ),
  };
}

/**
 * The factors of the motion times its real cofactor. Almost all choices are sound; degenerate ones give undefined
 * or, through a division by rounding noise, factors that do not multiply back.
 */
export function peel({ field, motion, zeros }: Structure, choices: Choices): WideFactor[] | undefined {
  let peeled: Peeled | undefined = { before: [], rest: motion, after: [] };
  let taken = 0;
  const choose = (): Vec3 => choices.vectors[taken++];
  for (const zero of zeros.filter((each) => freeJointsAt(each) > 0)) {
    const facing = (state: Peeled): Peeled => (zero.left < zero.right ? mirrored(field, state) : state);
    peeled = facing(peeled);
    for (let k = 0; peeled && k < cofactorOrderAt(zero); k++) {
      const [direction, point, { normal }] = [choose(), choose(), choices];
      peeled = withCofactor(field, peeled, zero, normal ? [normal, scale(normal, -1)] : [direction], point);
    }
    for (let k = 0; peeled && k < freeJointsAt(zero); k++)
      peeled = withFreeJoint(field, peeled, zero, choose());
    if (!peeled) return undefined;
    peeled = facing(peeled);
  }
  const quadratics = choices.order.map((index) => quadraticWithRoot(field, zeros[index].root));
  const generic = splitOnRight(dualQuaternionPolynomialsOver(field).coefficients, peeled.rest, quadratics);
  if (!generic) return undefined;
  // Rounding leaves a translation a trace of a turn.
  const middle = generic.factors.map((factor, place) =>
    isReal(zeros[choices.order[place]]) ? factor.toSpliced(1, 3, field.zero, field.zero, field.zero) : factor,
  );
  return [...peeled.before, ...middle, ...peeled.after];
}

/** Conjugation exchanges left and right. */
function mirrored(field: WideField, { before, rest, after }: Peeled): Peeled {
  const { conjugate } = dualQuaternionPolynomialsOver(field);
  return {
    before: conjugate(after).toReversed(),
    rest: conjugate(rest),
    after: conjugate(before).toReversed(),
  };
}

function withFreeJoint(field: WideField, peeled: Peeled, zero: NormZero, point: Vec3): Peeled | undefined {
  const { divide, linear } = dualQuaternionPolynomialsOver(field);
  const [, dual] = primalAndDual(field, peeled.rest);
  const turn = splitOnRight(quaternionsOver(field), dual, [quadraticWithRoot(field, zero.root)])?.factors[0];
  const factor = turn && rotationFactor(field, zero, turn.slice(1), point);
  return (
    factor && {
      ...peeled,
      rest: divide(peeled.rest, linear(factor)).quotient,
      after: [factor, ...peeled.after],
    }
  );
}

/**
 * N M = (t - h*) · (t - h) M. The new factor must not meet its conjugate in Q or in D, where the two would make a
 * real factor; of the directions offered, it takes the one that stays farthest from that.
 */
function withCofactor(
  field: WideField,
  peeled: Peeled,
  zero: NormZero,
  directions: readonly Vec3[],
  point: Vec3,
): Peeled | undefined {
  const motions = dualQuaternionPolynomialsOver(field);
  const { divideByReal, linear, multiply, reals } = quaternionPolynomialsOver(field);
  const quadratic = quadraticWithRoot(field, zero.root);
  const [primal, dual] = primalAndDual(field, peeled.rest);
  const turning = divideByReal(primal, powerOf(reals, quadratic, zero.content)).quotient;
  const clearance = (h: WideFactor): number =>
    Math.min(
      ...[turning, dual].map((part) =>
        Math.max(
          ...divideByReal(multiply(linear(primalOf(h)), part), quadratic)
            .remainder.flat()
            .map(magnitude),
        ),
      ),
    );
  const factor = directions
    .map((direction) => rotationFactor(field, zero, direction.map(field.fromNumber), point))
    .reduce((best, next) => (best && next && clearance(next) > clearance(best) ? next : best));
  return (
    factor && {
      before: [...peeled.before, motions.coefficients.conjugate(factor)],
      rest: motions.multiply(motions.linear(factor), peeled.rest),
      after: peeled.after,
    }
  );
}

/** The factor with this zero whose axis passes through the point. Undefined if the direction is zero. */
function rotationFactor(
  field: WideField,
  { root: [re, im] }: NormZero,
  direction: readonly Wide[],
  point: Vec3,
): WideFactor | undefined {
  const quaternions = quaternionsOver(field);
  const reciprocal = field.invert(field.sqrt(dotProduct(field, direction, direction)));
  if (!reciprocal) return undefined;
  const vector = quaternions.scale([field.zero, ...direction], field.multiply(im, reciprocal));
  const moment = quaternions.multiply(vector, [0, ...point].map(field.fromNumber));
  return [...vector.with(0, re), ...moment.with(0, field.zero)];
}
