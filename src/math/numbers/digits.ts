/** To so many significant digits. */
export const roundedTo = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** Bounds that are not negative, rounded so that they still hold. */
export function roundedOutwards([lower, upper]: readonly number[], digits: number): [number, number] {
  const lastPlace = (value: number): number => 10 ** (Math.floor(Math.log10(value)) + 1 - digits);
  const [low, high] = [roundedTo(lower, digits), roundedTo(upper, digits)];
  return [
    low > lower ? roundedTo(low - lastPlace(lower), digits) : low,
    high < upper ? roundedTo(high + lastPlace(upper), digits) : high,
  ];
}
