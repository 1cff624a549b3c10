/* Which actuation mode drives each stretch of a path: the fewest switches that keep the conditioning above a threshold. */
import type { Matrix } from '../../../../../math/dense/matrix';

/** From one sample to a later, both included. A switch is at the sample that two stretches share. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  /** Undefined where no mode will do. */
  readonly mode?: number;
}

interface Cost {
  readonly switches: number;
  /** The sum of 1 / conditioning², which puts each switch where the two modes are about equally good. */
  readonly strain: number;
}

interface Way extends Cost {
  readonly mode: number;
  readonly before?: Way;
}

/** A switch before the start costs no stop, so it only settles ties. */
const FIRST_SWITCH = 0.5;

const byCost = (a: Cost, b: Cost): number => a.switches - b.switches || a.strain - b.strain;

/**
 * `rated` has a row for each sample and a column for each mode. It is signed as the determinant is, so that a
 * singularity between two samples shows.
 */
export function scheduleOf(rated: Matrix, threshold: number, present: number): Stretch[] {
  const chosen: (number | undefined)[] = rated.slice(1).map(() => undefined);
  let ways: Way[] = [];
  function settle(end: number): void {
    let way = ways.toSorted(byCost).at(0);
    for (let step = end - 1; way; way = way.before) chosen[step--] = way.mode;
  }
  for (const step of chosen.keys()) {
    const next = rated[step].flatMap((here, mode): Way[] => {
      const there = rated[step + 1][mode];
      if (here * there <= 0 || Math.min(Math.abs(here), Math.abs(there)) < threshold) return [];
      const [best = { switches: mode === present ? 0 : FIRST_SWITCH, strain: 0, before: undefined }] = ways
        .map((before) => ({ ...before, before, switches: before.switches + (before.mode === mode ? 0 : 1) }))
        .toSorted(byCost);
      return [{ ...best, mode, strain: best.strain + 1 / (here * there) }];
    });
    if (next.length === 0) settle(step);
    ways = next;
  }
  settle(chosen.length);
  const starts = [...chosen.keys()].filter((step) => step === 0 || chosen[step] !== chosen[step - 1]);
  return starts.map((from, k) => ({ from, to: starts.at(k + 1) ?? chosen.length, mode: chosen[from] }));
}
