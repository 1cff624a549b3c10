/* Loci in a section, coarse at once and then finer: meshes where they can be had, and else curves. */
import type { Vector } from '../../math/dense/matrix';
import { seededRandom } from '../../math/random';
import { relay, type Stepwise } from '../../math/stepwise';
import { evaluate } from '../../math/terms/tape';
import { measured, type System, systemOf } from '../kinematics/system';
import type { Mark } from '../model/study';
import type { Locus, Scope } from './loci';
import { runsOf, seedsIn, slicesOf, tracingIn } from './slices';
import { canMesh, surfacesOf } from './surfaces';
import { extended, traceFrom } from './trace';

export interface Picture {
  readonly marks: readonly Mark[];
  /** Cells along an axis for a grid, random starts for a slice, and slices for a stack of them. */
  readonly method: 'grid' | 'slice' | 'stack';
  readonly count: number;
  /** The names of the loci that hold throughout the section, and are not drawn. */
  readonly everywhere: readonly string[];
  readonly progress: number;
}

type Drawing = Omit<Picture, 'everywhere'>;

const MOST_TRIANGLES = 200_000;
const FIRST_CELLS = 10;
/** For each cell of resolution: random starts in a slice and in each of a stack, steps across the picture, and slices. */
export const EFFORT = { starts: 6, stackedStarts: 1.5, steps: 2, stackedSteps: 1, slices: 1 / 3 };
/** A term below this share of its magnitude at every one of a few assemblies is zero at all of them. */
const [VANISHED, FEW_STARTS, ENOUGH] = [1e-11, 12, 3];

const trianglesIn = (marks: readonly Mark[]): number =>
  marks.reduce((total, mark) => total + (mark.shape === 'surface' ? mark.triangles.length / 3 : 0), 0);

function* onGrids(scope: Scope, loci: readonly Locus[], resolution: number): Stepwise<Drawing, Drawing> {
  for (let count = Math.min(FIRST_CELLS, resolution); ;) {
    const marks = yield* surfacesOf(scope, loci, count);
    // Triangles go with the square of the cells, but for those of sheets that only a finer grid finds.
    const finest = Math.min(
      resolution,
      Math.floor(0.9 * count * Math.sqrt(MOST_TRIANGLES / trianglesIn(marks))),
    );
    if (finest < (finest === resolution ? count + 1 : 1.2 * count))
      return { marks, method: 'grid', count, progress: 1 };
    yield { marks, method: 'grid', count, progress: (count / finest) ** 2 };
    count = finest < 3 * count ? finest : 2 * count;
  }
}

export const curveMarks = (
  scope: Scope,
  { name, colour }: Pick<Locus, 'name' | 'colour'>,
  curves: readonly (readonly Vector[])[],
): Mark[] =>
  curves.flatMap((curve) => runsOf(scope, curve)).map((points) => ({ shape: 'curve', name, colour, points }));

function* inSlices(scope: Scope, loci: readonly Locus[], resolution: number): Stepwise<Drawing, Drawing> {
  const flat = scope.section.axes.length === 2;
  const slices = flat ? [scope] : slicesOf(scope, Math.ceil(EFFORT.slices * resolution));
  const starts = Math.ceil((flat ? EFFORT.starts : EFFORT.stackedStarts) * resolution);
  const steps = (flat ? EFFORT.steps : EFFORT.stackedSteps) * resolution;
  const random = seededRandom(1);
  const systems: System[] = [];
  const marks: Mark[] = [];
  const drawn = (done: number): Drawing => ({
    marks: [...marks],
    method: flat ? 'slice' : 'stack',
    count: flat ? starts : slices.length,
    progress: done / (slices.length * loci.length || 1),
  });
  for (const [index, slice] of slices.entries()) {
    const seeds = yield* seedsIn(slice, starts, random);
    for (const [i, locus] of loci.entries()) {
      systems[i] ??= extended(systemOf(scope.robot, scope.section.mode), [locus.term]);
      const curves: Vector[][] = [];
      yield* traceFrom(tracingIn(slice, systems[i], steps), seeds, curves);
      marks.push(...curveMarks(scope, locus, curves));
      if (flat || i === 0) yield drawn(index * loci.length + i + 1);
    }
  }
  return { ...drawn(0), progress: 1 };
}

/** The loci that fill the section, as det A = 0 fills the plane of a Triaglide's rails. */
function* fillingLoci(scope: Scope, loci: readonly Locus[]): Stepwise<Locus[]> {
  const { tape, magnitudes } = measured(
    loci.map(({ term }) => term),
    systemOf(scope.robot, scope.section.mode).variables,
  );
  const seeds = yield* seedsIn(scope, FEW_STARTS, seededRandom(1));
  const readings = seeds.map((seed) => evaluate(tape, seed)).filter((values) => values !== undefined);
  if (readings.length < ENOUGH) return [];
  return loci.filter((_, i) => readings.every((values) => Math.abs(values[i]) <= VANISHED * magnitudes[i]));
}

export function* pictureOf(
  scope: Scope,
  loci: readonly Locus[],
  resolution: number,
): Stepwise<Picture, Picture> {
  const filling = yield* fillingLoci(scope, loci);
  const everywhere = [...new Set(filling.map(({ name }) => name))];
  const rest = loci.filter((locus) => !filling.includes(locus));
  const drawings = (canMesh(scope) ? onGrids : inSlices)(scope, rest, resolution);
  return { ...(yield* relay(drawings, (drawing) => ({ ...drawing, everywhere }))), everywhere };
}
