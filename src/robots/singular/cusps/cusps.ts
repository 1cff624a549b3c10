/* The cusps of a slice of the inputs, found along its singular curves; and the curves that they sweep. */
import { inner, norm, type Vector } from '../../../math/dense/matrix';
import { type Random, seededRandom } from '../../../math/random';
import { relay, type Stepwise } from '../../../math/stepwise';
import { liesOnContinuum, polish } from '../../kinematics/polish';
import { tidied } from '../../kinematics/roots';
import { linearise, offsetBetween, type System, systemOf } from '../../kinematics/system';
import type { Configuration } from '../../model/robot';
import { valuesOf } from '../../model/variables';
import { parallelLocus, type Scope } from '../loci';
import { EFFORT } from '../picture';
import { isInScope, seedsIn, slicesOf, tracingIn } from '../slices';
import { extended, traceFrom } from '../trace';
import { type CuspSystem, cuspSystemOf, mergingAt, proverOf, withKernel } from './equations';

export interface Cusp {
  readonly configuration: Configuration;
  /** The solutions that merge there. 4 stands for four or more. */
  readonly merging: number;
  /** Whether bounds prove that an ordinary cusp lies there. The others are degenerate. */
  readonly proved: boolean;
}

export interface CuspSlice {
  /** The singular curves, in all the mode's variables. */
  readonly curves: readonly (readonly Vector[])[];
  readonly cusps: readonly Cusp[];
}

export interface CuspSweep {
  readonly curves: readonly (readonly Vector[])[];
  readonly slices: readonly CuspSlice[];
  readonly progress: number;
}

/** Cusps nearer than this, in the variables' units, are one; degenerate points are found less sharply. */
const [SAME, BLUR] = [1e-6, 1e-2];
/** Starts on the singular curves, which bounds the work where the cusp equations hold all along one. */
const MOST_STARTS = 400;

interface Search {
  readonly cusp: CuspSystem;
  readonly singular: System;
}

function searchIn({ robot, section }: Scope): Search {
  const plain = systemOf(robot, section.mode);
  return { cusp: cuspSystemOf(plain), singular: extended(plain, [parallelLocus(plain.mode).term]) };
}

/** The points of a singular curve at which the kernel is nearest to tangent: where it passes through that, or comes close. */
function* suspectsOn({ cusp, singular }: Search, curve: readonly Vector[]): Stepwise<Vector[]> {
  const points: Vector[] = [];
  const slants: number[] = [];
  for (const values of curve) {
    const [point, normal] = [withKernel(cusp, values), linearise(singular, values)?.rows.at(-1)];
    if (!point || !normal) continue;
    points.push(point);
    slants.push(inner(point.slice(values.length), normal));
    if (points.length % 16 === 0) yield;
  }
  const sizeAt = (i: number): number => Math.abs(slants[i] ?? Infinity);
  const least = [...points.keys()].filter((i) => sizeAt(i) <= sizeAt(i - 1) && sizeAt(i) < sizeAt(i + 1));
  // Two cusps may lie within a step or two, one on either side.
  return least.flatMap((i) => points.slice(Math.max(0, i - 1), i + 2));
}

function* searchSlice(
  search: Search,
  scope: Scope,
  effort: { readonly starts: number; readonly steps: number },
  random: Random,
): Stepwise<CuspSlice, CuspSlice> {
  const { plain, system } = search.cusp;
  const seeds = yield* seedsIn(scope, Math.ceil(effort.starts), random);
  const curves: Vector[][] = [];
  yield* traceFrom(tracingIn(scope, search.singular, effort.steps), seeds, curves);
  yield { curves, cusps: [] };

  const suspects: Vector[] = [];
  for (const curve of curves) suspects.push(...(yield* suspectsOn(search, curve)));
  // A degenerate point may lie alone, on no curve.
  const lone = seeds.slice(0, seeds.length / 3).map((seed) => withKernel(search.cusp, seed));
  const { free } = tracingIn(scope, system, effort.steps);
  const proves = proverOf(search.cusp, free);
  const cusps: Cusp[] = [];
  for (const start of [...suspects.slice(0, MOST_STARTS), ...lone]) {
    yield;
    const root = start && polish(system, start, free)?.values;
    if (!root) continue;
    const configuration = tidied(plain, root.slice(0, plain.variables.length), plain.unknowns.all);
    const values = valuesOf(configuration);
    if (!isInScope(scope, values)) continue;
    const gapTo = (other: Cusp): number => norm(offsetBetween(plain, values, valuesOf(other.configuration)));
    if (cusps.some((other) => gapTo(other) < SAME)) continue;
    if (proves(root)) cusps.push({ configuration, merging: 3, proved: true });
    else if (cusps.every((other) => gapTo(other) > BLUR) && !isSelfMotion(plain, values)) {
      const merging = mergingAt(plain, values);
      if (merging >= 3 && merging < Infinity) cusps.push({ configuration, merging, proved: false });
    }
  }
  const byInputs = ({ configuration: a }: Cusp, { configuration: b }: Cusp): number =>
    offsetBetween(plain, valuesOf(b), valuesOf(a)).findLast((offset) => Math.abs(offset) > SAME) ?? 0;
  return { curves, cusps: cusps.sort(byInputs) };
}

export function isSelfMotion(plain: System, values: Vector): boolean {
  const point = linearise(plain, values);
  return point !== undefined && liesOnContinuum(plain, point, plain.unknowns.direct);
}

/** For a robot of two or three freedoms. It yields the singular curves first. */
export const cuspsIn = (scope: Scope, resolution: number): Stepwise<CuspSlice, CuspSlice> =>
  searchSlice(
    searchIn(scope),
    scope,
    { starts: EFFORT.starts * resolution, steps: EFFORT.steps * resolution },
    seededRandom(1),
  );

/** In all three inputs. Each proved cusp of a stack of slices is followed both ways. */
export function* cuspCurvesIn(scope: Scope, resolution: number): Stepwise<CuspSweep, CuspSweep> {
  const search = searchIn(scope);
  const tracing = tracingIn(scope, search.cusp.system, EFFORT.steps * resolution);
  const effort = { starts: EFFORT.stackedStarts * resolution, steps: EFFORT.stackedSteps * resolution };
  const stack = slicesOf(scope, Math.ceil(EFFORT.slices * resolution));
  const random = seededRandom(1);
  const curves: Vector[][] = [];
  const slices: CuspSlice[] = [];
  for (const each of stack) {
    const slice = yield* relay(searchSlice(search, each, effort, random), () => undefined);
    const seeds = slice.cusps.flatMap(({ configuration, proved }) => {
      const seed = proved && withKernel(search.cusp, valuesOf(configuration));
      return seed ? [seed] : [];
    });
    yield* traceFrom(tracing, seeds, curves);
    slices.push(slice);
    yield { curves: [...curves], slices: [...slices], progress: slices.length / stack.length };
  }
  return { curves, slices, progress: 1 };
}
