import type { Ring } from './field';

export type ComplexOf<T> = readonly [re: T, im: T];

export function complexNumbersOver<T>(field: Ring<T>): Ring<ComplexOf<T>> {
  const { zero, one, add, subtract, multiply, negate } = field;
  return {
    zero: [zero, zero],
    one: [one, zero],
    add: (a, b) => [add(a[0], b[0]), add(a[1], b[1])],
    subtract: (a, b) => [subtract(a[0], b[0]), subtract(a[1], b[1])],
    multiply: (a, b) => [
      subtract(multiply(a[0], b[0]), multiply(a[1], b[1])),
      add(multiply(a[0], b[1]), multiply(a[1], b[0])),
    ],
    negate: (a) => [negate(a[0]), negate(a[1])],
    invert: ([re, im]) => {
      const scale = field.invert(add(multiply(re, re), multiply(im, im)));
      return scale === undefined ? undefined : [multiply(re, scale), negate(multiply(im, scale))];
    },
    isZero: (a) => a.every(field.isZero),
  };
}

/** The monic real quadratic with this root and its conjugate. */
export function quadraticWithRoot<T>({ one, add, multiply, negate }: Ring<T>, [re, im]: ComplexOf<T>): T[] {
  return [add(multiply(re, re), multiply(im, im)), negate(add(re, re)), one];
}
