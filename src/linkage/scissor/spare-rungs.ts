/*
 * Two Bennett cells without the rung between them make a 6R loop, which as a rule still has one degree of freedom
 * (Li, Schicho and Schröcker, 2018, Example 8). Three cells would make an 8R loop, which has two.
 */
import { measureLoop } from '../loop/figures';
import type { Linkage } from '../linkage';
import { loopsOf } from '../loops';
import { CELL_JOINTS } from './assemble';

/** The least `singularityMargin` of a merged loop: well above what can be told from zero, so it is also stiff. */
const HOLDS = 1e-3;

/** The inner rungs that a whole scissor can do without, all at once, in rising order. */
export function spareRungs(scissor: Linkage): number[] {
  const cells = (scissor.joints.length - 1) / CELL_JOINTS;
  const spare: number[] = [];
  for (let rung = 1; rung < cells; rung++) {
    if (spare.at(-1) !== rung - 1 && holdsWithout(scissor, rung)) spare.push(rung);
  }
  return spare;
}

function holdsWithout(scissor: Linkage, rung: number): boolean {
  const twoCells = scissor.joints.slice(CELL_JOINTS * (rung - 1), CELL_JOINTS * (rung + 1) + 1);
  const [merged] = loopsOf({ ...scissor, joints: twoCells.toSpliced(CELL_JOINTS, 1) });
  return measureLoop(merged.linkage, 0, 'fine').margin >= HOLDS;
}

export function withoutRungs(scissor: Linkage, rungs: readonly number[]): Linkage {
  return { ...scissor, joints: scissor.joints.filter((_, joint) => !rungs.includes(joint / CELL_JOINTS)) };
}
