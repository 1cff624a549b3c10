/* Ways to put the Krawczyk test to work on a box whose first intervals are the unknowns. */
import type { Vector } from '../../../math/dense/matrix';
import { type Box, widthOf } from '../../../math/intervals/box';
import type { Krawczyk } from '../../../math/intervals/krawczyk';

const MOST_INFLATIONS = 6;
/** A trial box is the last image, widened on each side by this share of its width and a little of the variable's unit. */
const [INFLATION, LEAST_INFLATION] = [0.15, 1e-12];
const MOST_CONTRACTIONS = 12;
/** Contraction goes on while some width shrinks to less than this share. */
const WORTHWHILE = 0.6;

export const joinBoxes = (...boxes: readonly Box[]): Box =>
  Float64Array.from(boxes.flatMap((box) => [...box]));

export const pointBox = (values: Vector): Box => Float64Array.from(values.flatMap((value) => [value, value]));

/** Grows the unknowns of the box until it is proved to hold one root, always holding what it began with. */
export function inflate(test: Krawczyk, box: Box, units: Vector): boolean {
  const seed = box.slice(0, test.image.length);
  let image: Box = seed;
  for (let round = 0; round < MOST_INFLATIONS; round++) {
    for (const [i, unit] of units.entries()) {
      const [low, high] = [Math.min(seed[2 * i], image[2 * i]), Math.max(seed[2 * i + 1], image[2 * i + 1])];
      const margin = INFLATION * (high - low) + LEAST_INFLATION * (unit + Math.abs(low));
      if (!Number.isFinite(margin)) return false;
      box[2 * i] = low - margin;
      box[2 * i + 1] = high + margin;
    }
    test.image.fill(Infinity);
    if (test.test(box) === 'one root') return true;
    // A box that is seen at once to hold no root gets no image, so it is only widened.
    image = test.image.every(Number.isFinite) ? test.image : widened(box, units.length);
  }
  return false;
}

const widened = (box: Box, count: number): Box =>
  box.slice(0, 2 * count).map((end, at) => end + (at % 2 ? 8 : -8) * widthOf(box, at >> 1));

/** For a box that is known to hold a root. */
export function contract(test: Krawczyk, box: Box): void {
  const widths = (): number[] => Array.from({ length: test.image.length / 2 }, (_, i) => widthOf(box, i));
  for (let round = 0; round < MOST_CONTRACTIONS; round++) {
    const before = widths();
    if (test.test(box) === 'no root') return;
    test.narrow(box);
    if (widths().every((width, i) => width >= WORTHWHILE * before[i])) return;
  }
}

export const widenedBy = (box: Box, units: Vector, share: number): Box =>
  box.map((end, at) => end + (at % 2 ? share : -share) * units[at >> 1]);

/** Faster than any joint moves, in its unit for a unit of t. */
const FASTEST = 1e9;

/** A linear system holds its root in any box that is large enough. */
export function encloseLinear(test: Krawczyk, box: Box, units: Vector): boolean {
  box.set(widenedBy(box.subarray(0, 2 * units.length), units, FASTEST));
  if (test.test(box) !== 'one root') return false;
  contract(test, box);
  return true;
}
