/* Seeded input for tests and benchmarks. */
import type { Vec3 } from '../../geometry/vector';
import { productOf } from '../../math/numbers/field';
import { ratio, type Rational, RATIONALS } from '../../math/numbers/rational';
import { normal, type Random } from '../../math/random';
import {
  dualQuaternionPolynomialsOver,
  type QuaternionPolynomial,
} from '../../motion/algebra/quaternion-polynomials';
import type { LinesTask, RuledSurfaceTask } from './task';

const ALGEBRA = dualQuaternionPolynomialsOver(RATIONALS);

export const whole = (numbers: readonly number[]): Rational[] =>
  numbers.map((number) => ratio(BigInt(number)));

export const randomWhole = (random: Random, count: number): number[] =>
  Array.from({ length: count }, () => Math.floor(9 * random()) - 4);

/** C_ε e C_ε*: the six coordinates of the path of the line through the origin along e. */
export function trajectoryOf(
  motion: QuaternionPolynomial<Rational>,
  along: Vec3 = [0, 0, 1],
): (readonly Rational[])[] {
  const mirrored = motion.map((parts) => parts.map((part, index) => (index < 4 ? part : part.neg())));
  const line = productOf(ALGEBRA, [
    mirrored,
    [whole([0, ...along, 0, 0, 0, 0])],
    ALGEBRA.conjugate(mirrored),
  ]);
  return ALGEBRA.parts(line).filter((_, index) => index % 4 > 0);
}

export function surfaceTask(line: readonly (readonly Rational[])[]): RuledSurfaceTask {
  const typed = line.map((part) => part.map((coefficient) => coefficient.toFraction()));
  return { kind: 'ruled-surface', direction: typed.slice(0, 3), moment: typed.slice(3) };
}

/** A product of so many rotations with small whole coefficients. */
export function randomRotations(random: Random, degree: number): QuaternionPolynomial<Rational> {
  const factors = Array.from({ length: degree }, () => {
    const [scalar, x, y, height, a, b, c] = randomWhole(random, 7);
    const z = height || 5;
    return ALGEBRA.linear(whole([scalar, x, y, z, 0, b * z - c * y, c * x - a * z, a * y - b * x]));
  });
  return productOf(ALGEBRA, factors);
}

export function randomLines(random: Random): LinesTask {
  const vector = (size: number): Vec3 => [
    size * normal(random),
    size * normal(random),
    size * normal(random),
  ];
  return { kind: 'lines', lines: [0, 1, 2].map(() => ({ point: vector(40), direction: vector(1) })) };
}
