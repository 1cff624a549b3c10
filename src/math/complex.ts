export type Complex = readonly [re: number, im: number];

/**
 * The distance of two points of the upper half plane in its hyperbolic metric. No real change of parameter
 * t → (at + b) / (ct + d) alters it, which makes it the natural way to compare roots of a norm polynomial.
 */
export function hyperbolicDistance([re, im]: Complex, [otherRe, otherIm]: Complex): number {
  return 2 * Math.asinh(Math.sqrt(((re - otherRe) ** 2 + (im - otherIm) ** 2) / (4 * im * otherIm)));
}

/** The distance from one root to the farthest of the others: the logarithm of a speed ratio. */
export function farthestFrom(root: Complex, roots: readonly Complex[]): number {
  return roots.reduce((most, other) => Math.max(most, hyperbolicDistance(root, other)), 0);
}

export function mostCentral(roots: readonly Complex[]): Complex {
  const reaches = roots.map((root) => farthestFrom(root, roots));
  return roots[reaches.indexOf(Math.min(...reaches))];
}
