import { FRAMES } from './track';

/** A dip is followed down by at most this many parabolas, until they move by less than `SETTLED` frames. */
const PARABOLAS = 6;
export const SETTLED = 0.05;

/** The time at the bottom of the dip around a sample. */
export function bottomOfDip(
  times: readonly number[],
  values: Float64Array,
  sample: number,
  valueAt: (time: number) => number,
): number {
  const last = times.length - 1;
  let time = times[sample];
  let early = sample > 0 ? times[sample - 1] : times[last] - FRAMES;
  let late = sample < last ? times[sample + 1] : times[0] + FRAMES;
  let least = values[sample];
  let atEarly = values[sample > 0 ? sample - 1 : last];
  let atLate = values[sample < last ? sample + 1 : 0];
  for (let round = 0; round < PARABOLAS; round++) {
    const fall = (atEarly - least) / (time - early);
    const rise = (atLate - least) / (late - time);
    const probe = (early + time) / 2 + ((late - early) / 2) * (fall / (fall + rise));
    if (!(Math.abs(probe - time) > SETTLED)) break;
    const value = valueAt((probe + FRAMES) % FRAMES);
    if (value < least) {
      if (probe < time) [late, atLate] = [time, least];
      else [early, atEarly] = [time, least];
      [time, least] = [probe, value];
    } else if (probe < time) [early, atEarly] = [probe, value];
    else [late, atLate] = [probe, value];
  }
  return (time + FRAMES) % FRAMES;
}
