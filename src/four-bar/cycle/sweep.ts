import { lawRate, lawValue } from '../../linkage/laws/law';
import { evaluateTerms, MOST_TERMS, weigh } from '../../linkage/laws/wave-law';
import { TURN } from '../../math/angle';
import type { Cycle } from './cycle';

/** Four numbers for each of evenly spaced phases: the values of `Position`, and their rates by the phase. */
export interface Sweep {
  readonly values: Float64Array;
  readonly rates: Float64Array;
}

/** A whole cycle at once, which is quicker than joint by joint because they share their terms. */
export function sweepCycle({ home, laws }: Cycle, count: number): Sweep {
  const [values, rates] = [new Float64Array(4 * count), new Float64Array(4 * count)];
  const terms = new Float64Array(2 * MOST_TERMS);
  for (let step = 0; step < count; step++) {
    const phase = (TURN * step) / count;
    if (laws[0].kind === 'waves') evaluateTerms(laws[0], phase, terms);
    for (let joint = 0; joint < 4; joint++) {
      const law = laws[joint];
      values[4 * step + joint] =
        home[joint] + (law.kind === 'waves' ? weigh(law, terms, 0) : lawValue(law, phase));
      rates[4 * step + joint] = law.kind === 'waves' ? weigh(law, terms, 1) : lawRate(law, phase);
    }
  }
  return { values, rates };
}
