import type { Stepwise } from '../../math/stepwise';
import type { Build } from '../build';
import { type Brief, MARGIN } from './brief';
import type { Scanner } from './scanner';
import { type Attempt, attemptAt, tighten } from './tighten';

/** The first pass settles the length. Overlap that is left after it is bought off at ever higher prices. */
const FINE = { steps: 40, price: 30, precision: 1e-6, rival: Infinity };
const PRICE_RISE = 5;
const PASSES = 5;
/** A proof takes about as long as this many distances. */
const WORK_OF_A_PROOF = 5000;

export interface Certified {
  readonly attempt: Attempt;
  readonly build: Build;
}

/**
 * Finishes a rough attempt and proves that it keeps the running gap. Where the proof finds a spot that the samples
 * missed, the scanner learns of it and the layout is mended. Undefined if that fails, or is no shorter than `rival`.
 */
export function* certify(
  brief: Brief,
  scanner: Scanner,
  rough: Attempt,
  rival: number,
): Stepwise<Certified | undefined> {
  let attempt: Attempt | undefined = rough;
  let { price } = FINE;
  for (let pass = 0; attempt && pass < PASSES; pass++) {
    attempt = tighten(scanner, attempt, brief.fixed, { ...FINE, price });
    if (attempt.length >= rival) return undefined;
    yield;
    if (attempt.shortfall > MARGIN / 2) {
      price *= PRICE_RISE;
      continue;
    }
    const build = brief.build(attempt.layout);
    scanner.work += WORK_OF_A_PROOF;
    const pinch = brief.pinchIn(build);
    if (!pinch) return { attempt, build };
    scanner.watch(pinch.angle);
    attempt = attemptAt(scanner, attempt.layout);
  }
  return undefined;
}
