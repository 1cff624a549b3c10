import { roundedTo } from '../math/numbers/digits';

/** The largest of 1, 2 or 5 times a power of ten that is at most `length`. */
export function roundStep(length: number): number {
  const [mantissa, exponent] = length.toExponential().split('e').map(Number);
  return Number(`${mantissa >= 5 ? 5 : mantissa >= 2 ? 2 : 1}e${exponent}`);
}

/** The nearest multiple of `step`, as one would type it: 0.3 and not 0.30000000000000004. */
export function snapTo(value: number, step: number): number {
  return roundedTo(Math.round(value / step) * step, 15);
}
