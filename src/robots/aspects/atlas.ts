/*
 * The aspects of one working mode. Two samples are in one aspect only if a chain of wall-free straight ways joins them,
 * so aspects that merely touch never merge. Nothing is dropped for being small: a speck climbs until it meets its aspect.
 */
import { cheapest } from '../../math/minimise';
import type { Stepwise } from '../../math/stepwise';
import type { Configuration, Sign } from '../model/robot';
import { Partition } from './partition';
import { climb } from './sheets/climb';
import { acrossRim, hasOpenRim } from './sheets/rim';
import { BATCH, sample, type Samples } from './sheets/samples';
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

/** Of these cells, the one that is clearest of the walls. */
export const heartOf = ({ footings, lattice }: Samples, cells: readonly number[]): number | undefined =>
  cheapest(cells, (cell) => {
    const footing = footings[cell];
    return footing ? -footing.clearance - Math.log(lattice.roomAt(footing.pose)) : Infinity;
  });

function* joinNeighbours(
  { sheet, lattice, footings }: Samples,
  pieces: Partition,
  steps: readonly (readonly number[])[],
): Stepwise<void> {
  // The steps come in opposite pairs, of which the first half holds one each.
  const forwards = steps.slice(0, steps.length / 2);
  for (let cell = 0; cell < lattice.count; cell++) {
    if (cell % BATCH === 0) yield;
    const from = footings[cell];
    if (!from) continue;
    for (const step of forwards) {
      const other = lattice.beside(cell, step) ?? cell;
      const to = footings[other];
      if (to && !pieces.together(cell, other) && sheet.joins(from, to)) pieces.join(cell, other);
    }
  }
}

/** Joins a cell's piece to the samples round a footing that is known to be joined to it. */
function joinAround(
  { sheet, lattice, footings }: Samples,
  pieces: Partition,
  cell: number,
  from: Footing,
): void {
  for (const other of lattice.near(lattice.cellOf(from.pose))) {
    const to = footings[other];
    if (to && !pieces.together(cell, other) && sheet.joins(from, to)) pieces.join(cell, other);
  }
}

interface Ascent {
  readonly cell: number;
  readonly summit: Footing;
}

/** Each piece climbs from its heart, joining the samples that it passes. Climbs that end together join too. */
function* joinByClimbing(samples: Samples, pieces: Partition): Stepwise<Ascent[]> {
  const { sheet, lattice, footings } = samples;
  const ascents: Ascent[] = [];
  const groups = pieces
    .groups((cell) => footings[cell] !== undefined)
    .toSorted((a, b) => b.length - a.length);
  for (const cell of groups.flatMap((cells) => heartOf(samples, cells) ?? [])) {
    let summit = footings[cell];
    if (!summit) continue;
    for (summit of climb(sheet, lattice, summit)) {
      joinAround(samples, pieces, cell, summit);
      yield;
      // The rest of the way is that of a piece that has climbed already.
      if (ascents.some((earlier) => pieces.together(cell, earlier.cell))) break;
    }
    if (ascents.some((earlier) => pieces.together(cell, earlier.cell))) continue;
    for (const earlier of ascents) if (sheet.joins(summit, earlier.summit)) pieces.join(cell, earlier.cell);
    ascents.push({ cell, summit });
  }
  return ascents;
}

/** From the samples beside the rim, and from the climbs of the specks that lie along it. */
function* joinAcrossRim(samples: Samples, pieces: Partition, ascents: readonly Ascent[]): Stepwise<void> {
  const { sheet, lattice, footings } = samples;
  for (const [cell, from] of footings.entries()) {
    if (!from) continue;
    for (const step of lattice.faces) {
      if (footings[lattice.beside(cell, step) ?? NONE]) continue;
      const back = acrossRim(samples, from, step);
      if (back && !pieces.together(cell, lattice.cellOf(back.pose))) joinAround(samples, pieces, cell, back);
      yield;
    }
  }
  for (const { cell } of ascents) {
    const start = footings[cell];
    const backs = [...(start ? climb(sheet, lattice, start) : [])].flatMap((from) =>
      lattice.faces.flatMap((step) => acrossRim(samples, from, step) ?? []).slice(0, 1),
    );
    for (const back of backs.slice(0, 1))
      for (const footing of climb(sheet, lattice, back)) {
        joinAround(samples, pieces, cell, footing);
        yield;
      }
  }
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
