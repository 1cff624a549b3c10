/* A gearing as the timeline plots it, which is easier to type than a complex root. */
import { type Gearing, peakRate } from '../../linkage/gearing';
import { withinTurn } from '../../math/angle';
import type { Complex } from '../../math/complex';

export interface Surge {
  /** The joint's highest speed, over the drive's. */
  readonly peak: number;
  /** The drive angle at which it has that speed. */
  readonly angle: number;
}

/* At the drive angle φ, the reciprocal of a joint's rate is cosh d - sinh d · cos(φ - angle), with d = log peak. */

export function surgeOf(gearing: Gearing): Surge {
  const [re, im] = gearing;
  return { peak: peakRate(gearing), angle: withinTurn(Math.atan2(2 * re, re * re + im * im - 1)) };
}

export function gearingWith({ peak, angle }: Surge): Gearing {
  const [cosh, sinh] = [(peak + 1 / peak) / 2, (peak - 1 / peak) / 2];
  const im = 1 / (cosh - sinh * Math.cos(angle));
  return [im * sinh * Math.sin(angle), im];
}

/** The norm root that gives a joint the `wanted` gearing, when the root `now` gives it `gearing`. */
export function rootFor(wanted: Gearing, now: Complex, gearing: Gearing): Complex {
  const stretch = now[1] / gearing[1];
  return [now[0] + stretch * (wanted[0] - gearing[0]), stretch * wanted[1]];
}
