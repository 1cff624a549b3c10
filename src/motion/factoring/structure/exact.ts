/* The structure of an exact motion. Every order comes from gcds over the rationals; only the roots are rounded. */
import {
  EXACT_POLYNOMIALS,
  type ExactPolynomial,
  gcd,
  integerMultiple,
  squareFreeParts,
} from '../../../math/numbers/exact-polynomials';
import { degreeOf } from '../../../math/numbers/polynomials';
import { ratio, RATIONALS } from '../../../math/numbers/rational';
import type { WideField } from '../../../math/numbers/wide';
import { primalAndDual, quaternionPolynomialsOver, realContent } from '../../algebra/quaternion-polynomials';
import type { ExactMotion } from '../normal-form';
import { type Orders, rootsOf, type Structure } from './structure';

/** A square-free factor of the norm, all of whose zeros have the same orders. */
interface Part {
  readonly factor: ExactPolynomial;
  readonly orders: Orders;
}

const { conjugate, divideByReal, multiply, norm, parts } = quaternionPolynomialsOver(RATIONALS);

/** Decides once, and then gives the structure in any precision. */
export function exactStructure(motion: ExactMotion): (field: WideField) => Structure {
  const decided = partsOfNorm(withIntegers(motion));
  return (field) => ({
    field,
    motion: motion.map((c) => c.map(field.fromRational)),
    zeros: decided.flatMap(({ factor, orders }) =>
      rootsOf(factor, field).map((root) => ({ ...orders, root })),
    ),
    realFactor: [field.one],
  });
}

/** A multiple with integer coefficients, which spares every later step the cancelling of fractions. */
export function withIntegers(motion: ExactMotion): ExactMotion {
  const integers = integerMultiple(motion.flat());
  return motion.map((c, power) => c.map((_, part) => ratio(integers[c.length * power + part])));
}

function partsOfNorm(motion: ExactMotion): Part[] {
  const [primal, dual] = primalAndDual(RATIONALS, motion);
  const content = realContent(primal);
  const generic = squareFreeParts(norm(primal)).map(({ factor, multiplicity }) => ({
    factor,
    orders: { norm: multiplicity, content: 0, left: 0, right: 0, dualNorm: 0 },
  }));
  if (degreeOf(content) === 0) return generic;

  const turning = conjugate(divideByReal(primal, content).quotient);
  const counted: [keyof Orders, ExactPolynomial][] = [
    ['content', content],
    ['left', gcd(content, ...parts(multiply(turning, dual)))],
    ['right', gcd(content, ...parts(multiply(dual, turning)))],
    ['dualNorm', norm(dual)],
  ];
  return counted.reduce<Part[]>(
    (found, [name, polynomial]) => found.flatMap((part) => splitByOrder(part, name, polynomial)),
    generic,
  );
}

/** Sorts the part's zeros by their order in a polynomial that is not zero. */
function splitByOrder({ factor, orders }: Part, name: keyof Orders, polynomial: ExactPolynomial): Part[] {
  const { divide } = EXACT_POLYNOMIALS;
  const pieces: Part[] = [];
  for (let [order, open, rest] = [0, factor, polynomial]; degreeOf(open) > 0; order++) {
    const deeper = gcd(open, rest);
    const piece = divide(open, deeper).quotient;
    if (degreeOf(piece) > 0) pieces.push({ factor: piece, orders: { ...orders, [name]: order } });
    [open, rest] = [deeper, divide(rest, deeper).quotient];
  }
  return pieces;
}
