/* What proves two aspects distinct: opposite signs of det A, or a gap that even the undecided cells do not bridge. */
import type { Stepwise } from '../../math/stepwise';
import type { Atlas } from './atlas';
import { hasOpenRim } from './sheets/rim';
import { BATCH } from './sheets/samples';

/** For each aspect, the first one that is not proved distinct from it within the section. That may be itself. */
export function* kinOf(atlas: Atlas): Stepwise<number[]> {
  const { aspects, lattice, sheet, survey } = atlas;
  const mayHold = hasOpenRim(survey.robot.modes[survey.section.mode]) ? undefined : sheet.mayHold;
  const kin = new Map<number, number>();
  for (const [first, { sign, heart }] of aspects.entries()) {
    if (kin.has(first)) continue;
    kin.set(first, first);
    const rivals = new Map(
      aspects.flatMap((other, index) =>
        other.sign === sign && !kin.has(index) ? [[lattice.cellOf(other.heart.pose), index] as const] : [],
      ),
    );
    // A path through an edge or a corner lies in every cell there, so faces are enough.
    const reached = [lattice.cellOf(heart.pose)];
    const tried = new Uint8Array(lattice.count).fill(1, reached[0], reached[0] + 1);
    for (const [count, cell] of reached.entries()) {
      if (rivals.size === 0) break;
      const rival = rivals.get(cell);
      if (rival !== undefined) kin.set(rival, first);
      rivals.delete(cell);
      for (const step of lattice.faces) {
        const next = lattice.beside(cell, step) ?? cell;
        if (!tried[next] && (mayHold?.(lattice.boxOf(next), sign) ?? true)) reached.push(next);
        tried[next] = 1;
      }
      if (count % BATCH === 0) yield;
    }
  }
  return aspects.map((_, index) => kin.get(index) ?? index);
}
