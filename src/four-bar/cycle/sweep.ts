import { evaluateRssr, type RssrCycle } from '../../linkage/laws/rssr-law';
import { evaluateTerms, MOST_TERMS, type WaveLaw } from '../../linkage/laws/wave-law';
import { nearestTurn, TURN } from '../../math/angle';
import type { JointValues } from '../position';
import type { Cycle } from './cycle';

/** Four numbers for each of evenly spaced phases: the values of `Position`, and their rates by the phase. */
export interface Sweep {
  readonly values: Float64Array;
  readonly rates: Float64Array;
}

/** A whole cycle at once, which is quicker than joint by joint because the joints share their work. */
export function sweepCycle({ home, laws }: Cycle, count: number): Sweep {
  const both = new Float64Array(8 * count);
  const sweep = { values: both.subarray(0, 4 * count), rates: both.subarray(4 * count) };
  if (laws[0].kind === 'rssr') sweepRssr(laws[0].cycle, count, sweep);
  else
    sweepWaves(
      laws.filter((law) => law.kind === 'waves'),
      home,
      count,
      sweep,
    );
  return sweep;
}

function sweepWaves(
  laws: readonly WaveLaw[],
  home: JointValues,
  count: number,
  { values, rates }: Sweep,
): void {
  const terms = new Float64Array(2 * MOST_TERMS);
  const weights = Float64Array.from(laws.flatMap((law) => law.weights));
  const width = laws[0].terms.length;
  for (let step = 0; step < count; step++) {
    evaluateTerms(laws[0], (TURN * step) / count, terms);
    for (let joint = 0; joint < 4; joint++) {
      let value = home[joint];
      let rate = 0;
      for (let term = 0; term < width; term++) {
        value += weights[joint * width + term] * terms[2 * term];
        rate += weights[joint * width + term] * terms[2 * term + 1];
      }
      values[4 * step + joint] = value;
      rates[4 * step + joint] = rate;
    }
  }
}

function sweepRssr(cycle: RssrCycle, count: number, { values, rates }: Sweep): void {
  const angles = new Float64Array(4);
  const { outputs } = cycle;
  let passed = 0;
  for (let step = 0; step < count; step++) {
    const phase = (TURN * step) / count;
    evaluateRssr(cycle, phase, angles);
    while (outputs[passed + 1][0] <= phase) passed++;
    values[4 * step] = angles[0];
    rates[4 * step] = angles[1];
    values[4 * step + 3] = nearestTurn(angles[2], outputs[passed][1]);
    rates[4 * step + 3] = angles[3];
  }
}
