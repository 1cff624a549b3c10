/* The linear step: the closure that best fits some pairs, and what is wrong with its linkage, if anything. */
import { leastSquares } from '../../math/least-squares';
import { inner, orthonormalBasis } from '../../math/orthonormal';
import { type Blockage, blockageBetween, type Branch, type Closure, leanAt, termsAt } from './closure';
import type { FunctionGenerator } from './errors';
import { type FormName, FORMS, type Sizes, type Unrealisable } from './forms';
import type { Sample } from './target';

export type Defect =
  | { readonly kind: Unrealisable }
  | Blockage
  /** `strays` counts the pairs that lie on the other assembly mode, from 0. */
  | { readonly kind: 'two-modes'; readonly strays: readonly number[] }
  | { readonly kind: 'ratio'; readonly ratio: number };

export interface LinearSolution {
  /** Missing if no real linkage has the closure. */
  readonly generator?: FunctionGenerator;
  readonly defect?: Defect;
}

export interface Limits {
  /** The input's first and last angle, between which the linkage must assemble. */
  readonly travel: readonly [from: number, to: number];
  readonly maxRatio: number;
}

/** Columns of about unit size that leave less than this are dependent. */
const DEPENDENT = 1e-12;
/** A link at its bound may seem to be past it by this share. */
const ROUNDING = 1e-9;
/** A pair that leans less lies at a dead point, which both assemblies share. */
const UPRIGHT = 1e-7;

/** The branch that most of the samples lie on, or lie nearer to. */
export function branchOf(k: Closure, samples: readonly Sample[]): Branch {
  const leans = samples.map(({ input, output }) => leanAt(k, input, output));
  const votes = leans.reduce((sum, lean) => sum + (Math.abs(lean) > UPRIGHT ? Math.sign(lean) : 0), 0);
  return (votes || leans[0]) < 0 ? -1 : 1;
}

/** The first reason why one turn of the input would not lead a linkage through the samples. */
export function defectOf(
  { form, sizes, branch }: FunctionGenerator,
  samples: readonly Sample[],
  { travel, maxRatio }: Limits,
): Defect | undefined {
  const k = FORMS[form].closureOf(sizes);
  const blockage = blockageBetween(k, ...travel);
  if (blockage) return blockage;
  const strays = samples.flatMap(({ input, output }, index) =>
    branch * leanAt(k, input, output) < -UPRIGHT ? [index] : [],
  );
  if (strays.length > 0) return { kind: 'two-modes', strays };
  const ratio = FORMS[form].ratioOf(sizes);
  return ratio > (1 + ROUNDING) * maxRatio ? { kind: 'ratio', ratio } : undefined;
}

/** Of least design error, and so exact for as many samples as the form has parameters. */
export function linearSizes(form: FormName, samples: readonly Sample[]): Sizes | Unrealisable | 'family' {
  const { fixed, free } = FORMS[form];
  const rows = samples.map(({ input, output }) => termsAt(input, output));
  const columnOf = (k: Closure): number[] =>
    rows.map((terms, row) => Math.sqrt(samples[row].weight) * inner(terms, k));
  const columns = free.map(columnOf);
  if (orthonormalBasis(columns, DEPENDENT).basis.length < free.length) return 'family';
  return FORMS[form].sizesOf(leastSquares(columns, columnOf(fixed), 0).map((weight) => -weight));
}

/** Undefined where the samples do not fix one closure. */
export function solveLinear(
  form: FormName,
  samples: readonly Sample[],
  limits: Limits,
): LinearSolution | undefined {
  const sizes = linearSizes(form, samples);
  if (sizes === 'family') return undefined;
  if (typeof sizes === 'string') return { defect: { kind: sizes } };
  const generator = { form, sizes, branch: branchOf(FORMS[form].closureOf(sizes), samples) };
  return { generator, defect: defectOf(generator, samples, limits) };
}
