/** False position gains a digit or more a round at a simple zero. The rest is for multiple ones, as at a cusp. */
const MOST_ROUNDS = 80;
/** A step of less than this share of the first bracket is the last. */
const PRECISION = 1e-12;

/** A zero of a function whose signs at `a` and `b` differ, by the Illinois variant of false position. */
export function crossing(f: (x: number) => number, a: number, b: number): number {
  const precision = PRECISION * Math.abs(b - a);
  let [atA, atB] = [f(a), f(b)];
  if (atA * atB >= 0) return Math.abs(atA) <= Math.abs(atB) ? a : b;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const next = b - (atB * (b - a)) / (atB - atA);
    if (Math.abs(next - b) <= precision) return next;
    const value = f(next);
    if (value < 0 === atB < 0) atA /= 2;
    else [a, atA] = [b, atB];
    [b, atB] = [next, value];
  }
  return b;
}
