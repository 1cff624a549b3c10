import type { Placement } from './placement';

/** The paper prints 6.8 π, with which the path crosses five singularities. This gives the length that it prints. */
const FIRST_AZIMUTH = 1.7 * Math.PI;

/** The paper's (6.2) to (6.4), for x from 2 to 5. */
export function examplePlacement(x: number, firstAzimuth: number = FIRST_AZIMUTH): Placement {
  const tilt = (Math.PI * (0.4 * (5 - x) + 0.25 * (x - 2))) / 3;
  const azimuth = (firstAzimuth * (5 - x) + 2 * Math.PI * (x - 2)) / 3;
  return {
    position: [(x + 10) / 3, (x ** 2 + 10) / 3, x ** 3 / 30 + 5.333],
    axis: [Math.sin(tilt) * Math.cos(azimuth), Math.sin(tilt) * Math.sin(azimuth), Math.cos(tilt)],
  };
}

export const examplePath = (count: number, firstAzimuth?: number): Placement[] =>
  Array.from({ length: count }, (_, i) => examplePlacement(2 + (3 * i) / (count - 1), firstAzimuth));
