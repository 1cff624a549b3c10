/* A sheet, and its footing at the centre of each cell. */
import { seededRandom } from '../../../math/random';
import type { Stepwise } from '../../../math/stepwise';
import { branchOf } from '../../spaces/branch';
import { boundedSheet } from './bounded';
import { followedSheet } from './followed';
import { Lattice } from './lattice';
import type { Footing, Sheet, Survey } from './sheet';

export interface Samples {
  readonly survey: Survey;
  readonly sheet: Sheet;
  readonly lattice: Lattice;
  readonly footings: readonly (Footing | undefined)[];
}

/** Cells between two pauses. */
export const BATCH = 64;
/** A followed sheet is sought from so many cells, where the whole inverse problem is solved. */
const SEEDS = 60;

export function* sample(survey: Survey, side: number): Stepwise<Samples> {
  const { robot, section, workingMode, present } = survey;
  const branch = branchOf(robot, robot.modes[section.mode], workingMode);
  const sheet = branch ? boundedSheet(survey, branch) : followedSheet(survey);
  const lattice = new Lattice(section, side);
  const footings = Array.from({ length: lattice.count }, (): Footing | undefined => undefined);

  function* spreadFrom(seed: number): Stepwise<void> {
    const reached = [seed];
    for (const cell of reached) {
      for (const step of lattice.faces) {
        const next = lattice.beside(cell, step);
        if (next === undefined || footings[next]) continue;
        footings[next] = sheet.at(lattice.poseOf(next), footings[cell]);
        if (footings[next]) reached.push(next);
      }
      yield;
    }
  }

  if (branch)
    for (let cell = 0; cell < lattice.count; cell++) {
      footings[cell] = sheet.at(lattice.poseOf(cell));
      if (cell % BATCH === 0) yield;
    }
  else {
    const random = seededRandom(1);
    const first = present ? lattice.near(lattice.cellOf(present.pose)) : [];
    // Without elbows nothing says whether a solution elsewhere belongs to this sheet.
    const others = Array.from({ length: workingMode ? SEEDS : 0 }, () =>
      Math.floor(random() * lattice.count),
    );
    for (const [i, cell] of [...first, ...others].entries()) {
      if (footings[cell]) continue;
      footings[cell] = sheet.at(lattice.poseOf(cell), i < first.length ? present : undefined);
      if (footings[cell]) yield* spreadFrom(cell);
      yield;
    }
  }
  return { survey, sheet, lattice, footings };
}
