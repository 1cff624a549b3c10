/* Time scalings from rest to rest: the share of the way that is done at each share of the time. */

/** A quantity with its first and second derivatives. */
export type Jet = readonly [value: number, rate: number, acceleration: number];

export type Scaling = (share: number) => Jet;

/** Its acceleration jumps at both ends. */
export const cubic: Scaling = (u) => [u * u * (3 - 2 * u), 6 * u * (1 - u), 6 - 12 * u];

export const quintic: Scaling = (u) => [
  u ** 3 * (10 - 15 * u + 6 * u * u),
  30 * (u * (1 - u)) ** 2,
  60 * u * (1 - u) * (1 - 2 * u),
];

/** The share of the time that `cruise` takes to start, and again to stop. */
export const RAMP = 0.15;
export const CRUISING_RATE = 1 / (1 - RAMP);

/** A constant rate between two ramps, on which the rate follows `cubic`, so the acceleration never jumps. */
export const cruise: Scaling = (u) => {
  if (u > 0.5) {
    const [left, rate, acceleration] = cruise(1 - u);
    return [1 - left, rate, -acceleration];
  }
  if (u >= RAMP) return [CRUISING_RATE * (u - RAMP / 2), CRUISING_RATE, 0];
  const x = u / RAMP;
  const [rise, slope] = cubic(x);
  return [CRUISING_RATE * RAMP * x ** 3 * (1 - x / 2), CRUISING_RATE * rise, (CRUISING_RATE * slope) / RAMP];
};
