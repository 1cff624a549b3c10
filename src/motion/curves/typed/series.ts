/* Finite Fourier series in θ, and the same functions as fractions in s = cot(θ / 2). */
import { complexNumbersOver } from '../../../math/numbers/complex-numbers';
import { type Field, powerOf, type Ring } from '../../../math/numbers/field';
import { integerGcd } from '../../../math/numbers/integer';
import { type PolynomialOf, polynomialsOver } from '../../../math/numbers/polynomials';

/** The coefficients of cos kθ and sin kθ, from k = 0 up. The last pair is not zero. */
export type Series<T> = readonly (readonly [cosine: T, sine: T])[];

/** Only constants have an inverse. */
export function seriesOver<T>(field: Field<T>): Ring<Series<T>> {
  const { zero, add, subtract, multiply, negate, isZero } = field;
  const termwise = polynomialsOver(complexNumbersOver(field));
  const half = field.fromNumber(0.5);
  const present = (series: Series<T>): (readonly [k: number, cosine: T, sine: T])[] =>
    series.flatMap((pair, k) => (pair.every(isZero) ? [] : [[k, ...pair] as const]));
  return {
    ...termwise,
    multiply(first, second): Series<T> {
      const product = Array.from({ length: first.length + second.length }, (): [T, T] => [zero, zero]);
      const gather = (k: number, cosine: T, sine: T): void => {
        const pair = product[Math.abs(k)];
        pair[0] = add(pair[0], cosine);
        if (k !== 0) pair[1] = add(pair[1], k > 0 ? sine : negate(sine));
      };
      const halved = present(second).map(([j, c, d]) => [j, multiply(half, c), multiply(half, d)] as const);
      for (const [i, a, b] of present(first)) {
        for (const [j, c, d] of halved) {
          const [ac, bd, ad, bc] = [multiply(a, c), multiply(b, d), multiply(a, d), multiply(b, c)];
          gather(i + j, subtract(ac, bd), add(bc, ad));
          gather(i - j, add(ac, bd), subtract(bc, ad));
        }
      }
      return termwise.trim(product);
    },
  };
}

/** cosine · cos kθ + sine · sin kθ */
export function waveSeries<T>({ zero, isZero }: Field<T>, k: number, cosine: T, sine: T): Series<T> {
  if (isZero(cosine) && isZero(sine)) return [];
  return Array.from({ length: k + 1 }, (_, index) => (index === k ? [cosine, sine] : [zero, zero]));
}

export const topHarmonic = (all: readonly Series<unknown>[]): number =>
  Math.max(1, ...all.map((series) => series.length)) - 1;

/** How often the series repeat in one turn of θ, and the series of one repetition. */
export function oneLap<T>(field: Field<T>, all: readonly Series<T>[]): { laps: number; lap: Series<T>[] } {
  const harmonics = all.flatMap((series) =>
    series.map((pair, k) => (pair.every(field.isZero) ? 0n : BigInt(k))),
  );
  const laps = Number(harmonics.reduce(integerGcd, 0n)) || 1;
  return { laps, lap: all.map((series) => series.filter((_, k) => k % laps === 0)) };
}

/** 1 + s² */
export const unitQuadratic = <T>({ zero, one }: Field<T>): PolynomialOf<T> => [one, zero, one];

/** The series times (1 + s²) ^ `harmonics`. It follows from exp(iθ) = (s + i)² / (1 + s²). */
export function numeratorOf<T>(field: Field<T>, series: Series<T>, harmonics: number): PolynomialOf<T> {
  const { add, multiply, scale, subtract, zero, one } = polynomialsOver(field);
  const [real, imaginary] = [
    [-1, 0, 1],
    [0, 2],
  ].map((part) => part.map(field.fromNumber));
  let [sum, cosine, sine] = [zero, one, zero];
  for (const [a, b] of series) {
    sum = add(multiply(sum, unitQuadratic(field)), add(scale(cosine, a), scale(sine, b)));
    [cosine, sine] = [
      subtract(multiply(cosine, real), multiply(sine, imaginary)),
      add(multiply(cosine, imaginary), multiply(sine, real)),
    ];
  }
  return multiply(sum, powerOf(polynomialsOver(field), unitQuadratic(field), harmonics + 1 - series.length));
}

/** The inverse of `numeratorOf`, by 1 / (1 + s²) = (1 - cos θ) / 2 and s / (1 + s²) = sin θ / 2. */
export function seriesOf<T>(field: Field<T>, numerator: PolynomialOf<T>, harmonics: number): Series<T> {
  const { zero } = field;
  const { add, multiply } = seriesOver(field);
  const half = field.fromNumber(0.5);
  const reciprocal: Series<T> = [
    [half, zero],
    [field.negate(half), zero],
  ];
  let [series, rest]: [Series<T>, PolynomialOf<T>] = [[], numerator];
  for (let done = 0; done < harmonics; done++) {
    const { quotient, remainder } = polynomialsOver(field).divide(rest, unitQuadratic(field));
    const [constant = zero, linear = zero] = remainder;
    const even = multiply(add(series, [[constant, zero]]), reciprocal);
    [series, rest] = [add(even, waveSeries(field, 1, zero, field.multiply(half, linear))), quotient];
  }
  return add(series, [[rest[0] ?? zero, zero]]);
}
