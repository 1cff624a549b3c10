/* A surface that is not kinematic in its parameter may be so in one that covers it twice, as the cylindroid is. */
import {
  EXACT_POLYNOMIALS,
  type ExactPolynomial,
  squareFreeParts,
} from '../../math/numbers/exact-polynomials';
import { powerOf, productOf, sumOf } from '../../math/numbers/field';
import { degreeOf } from '../../math/numbers/polynomials';
import { ratio, type Rational, RATIONALS } from '../../math/numbers/rational';
import { degreeOfCurve } from '../curves/typed/fractions';
import type { LinePolynomial } from './surface';

/**
 * If the norm is a square times t² + bt + c, Euler's substitution t → (t² - c) / (2t + b) makes all of it a square.
 * Undefined otherwise: the root of a polynomial of higher degree is rational in no parameter.
 */
export function doubleCover(
  line: LinePolynomial<Rational>,
  norm: ExactPolynomial,
): LinePolynomial<Rational> | undefined {
  const ring = EXACT_POLYNOMIALS;
  const odd = squareFreeParts(norm).filter(({ multiplicity }) => multiplicity % 2 === 1);
  const rest = productOf(
    ring,
    odd.map(({ factor }) => factor),
  );
  if (degreeOf(rest) !== 2) return undefined;
  const [above, below] = [
    [rest[0].neg(), RATIONALS.zero, RATIONALS.one],
    [rest[1], ratio(2n)],
  ];
  const degree = degreeOfCurve(line);
  const powers = Array.from({ length: degree + 1 }, (_, power) =>
    ring.multiply(powerOf(ring, above, power), powerOf(ring, below, degree - power)),
  );
  return line.map((part) =>
    sumOf(
      ring,
      part.map((coefficient, power) => ring.scale(powers[power], coefficient)),
    ),
  );
}
