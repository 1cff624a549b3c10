/*
 * The aspects of one working mode. Two samples are in one aspect only if a chain of wall-free straight ways joins them,
 * so aspects that merely touch never merge. Nothing is dropped for being small: a speck climbs until it meets its aspect.
 */
import type { Stepwise } from '../../math/stepwise';
import type { Configuration, Sign } from '../model/robot';
import { heartOf, joinAcrossRim, joinByClimbing, joinNeighbours, joinThroughNecks } from './joining';
import { Partition } from './partition';
import { climb } from './sheets/climb';
import { hasOpenRim } from './sheets/rim';
import { sample, type Samples } from './sheets/samples';
import { type Footing, signAt, type Survey } from './sheets/sheet';

export interface Aspect {
  /** Of det A. */
  readonly sign: Sign;
  /** That of the cells whose centres it holds. */
  readonly volume: number;
  /** Its sample that is clearest of the walls. */
  readonly heart: Footing;
  /** The ends of the climbs from it. */
  readonly summits: readonly Footing[];
}

export interface Atlas extends Samples {
  /** Those of positive det A first, and then by falling volume. */
  readonly aspects: readonly Aspect[];
  /** For each cell, the index of the aspect that holds its centre, or `NONE`. */
  readonly labels: Int32Array;
  /** Whether bounds prove that each aspect is connected. */
  readonly proved: boolean;
}

export const NONE = -1;

export function* atlasOf(survey: Survey, side: number): Stepwise<Atlas> {
  const samples = yield* sample(survey, side);
  const { sheet, lattice, footings } = samples;
  const pieces = new Partition(lattice.count);
  // Most joins are between faces, and leave the longer diagonals little to do.
  for (const steps of [lattice.faces, lattice.around]) yield* joinNeighbours(samples, pieces, steps);
  const ascents = yield* joinByClimbing(samples, pieces);
  yield* joinThroughNecks(samples, pieces);
  const glued = hasOpenRim(survey.robot.modes[survey.section.mode]);
  if (glued) yield* joinAcrossRim(samples, pieces, ascents);

  const found = pieces
    .groups((cell) => footings[cell] !== undefined)
    .flatMap((cells) => {
      const heart = footings[heartOf(samples, cells) ?? NONE];
      // Rounding gives det A a sign even on a singularity, where a sample is joined to nothing, not even itself.
      if (!heart || !sheet.joins(heart, heart)) return [];
      const summits = ascents
        .filter(({ cell }) => pieces.together(cell, cells[0]))
        .map(({ summit }) => summit);
      return [
        { cells, aspect: { sign: signAt(heart), volume: cells.length * lattice.cellVolume, heart, summits } },
      ];
    })
    .toSorted((a, b) => b.aspect.sign - a.aspect.sign || b.cells.length - a.cells.length);
  const labels = new Int32Array(lattice.count).fill(NONE);
  for (const [index, { cells }] of found.entries()) for (const cell of cells) labels[cell] = index;
  const proved = sheet.mayHold !== undefined && !glued;
  return { ...samples, aspects: found.map(({ aspect }) => aspect), labels, proved };
}

/** The index of the aspect to which a footing of the section is joined. Undefined in one that holds no sample. */
export function locate(
  { sheet, lattice, footings, labels, aspects }: Atlas,
  start: Footing,
): number | undefined {
  let summit = start;
  for (summit of climb(sheet, lattice, start))
    for (const cell of lattice.near(lattice.cellOf(summit.pose))) {
      const to = footings[cell];
      if (to && labels[cell] !== NONE && sheet.joins(summit, to)) return labels[cell];
    }
  const index = aspects.findIndex(({ summits }) => summits.some((other) => sheet.joins(summit, other)));
  return index < 0 ? undefined : index;
}

/** Undefined too for a configuration that is singular or beyond a limit. It must be of the atlas's working mode. */
export function aspectOf(atlas: Atlas, configuration: Configuration): number | undefined {
  const footing = atlas.sheet.at(configuration.pose, configuration);
  return footing && locate(atlas, footing);
}
