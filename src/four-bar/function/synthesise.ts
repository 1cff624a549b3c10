/*
 * Function generation. The linear solution is taken where it is exact and sound. Otherwise it is one of many starts
 * from which the structural error is lowered, on one branch and within bounds on the links.
 */
import { inner } from '../../math/orthonormal';
import { seededRandom } from '../../math/random';
import type { Stepwise } from '../../math/stepwise';
import { angleOf, blockageBetween } from './closure';
import { type FunctionGenerator, meetsAll, structuralError } from './errors';
import { type Attempt, awkwardness, lowerError, lowerResidual, type Problem, problemOf } from './fit';
import { type FormName, FORMS, type Sizes } from './forms';
import {
  defectOf,
  generatorThrough,
  nearestMember,
  linearSizes,
  type LinearSolution,
  solveLinear,
} from './linear';
import { inputWithin, type Sample, samplesOf, type Target, travelOf } from './target';

export interface Request {
  readonly form: FormName;
  readonly target: Target;
  /** The most by which a link may be longer or shorter than the ground, as a factor. */
  readonly maxRatio?: number;
  /** Inputs at which a function is to be met exactly, rather than fitted all along. In the order of travel. */
  readonly precision?: readonly number[];
}

/** A fit often runs to its bounds, so they are tight. An exact linkage is refused only when it is absurd. */
export const DEFAULT_RATIO = { fitted: 10, exact: 100 };

const SEED = 7;
const STARTS_PER_PARAMETER = 8;
/** So many of the starts are followed to the end, and so many results are offered. */
const FINALISTS = 6;
/** Those that end with a defect give their place to the next, down to this rank. */
const CONTENDERS = 12;
const MORE_GUARDS = 4;
const OFFERED = 4;
const STEPS = { residual: 8, rough: 20, fine: 160, polish: 40 };
const SAMPLES = { rough: 16, fine: 32 };
const DRAWS = { most: 2000, enough: 50 };
/** A rival with this many times the best error is not worth offering. */
const HOPELESS = 10;
/** A fit beyond the usual limits is taken only if it leaves less than this share of the error. */
const FAR_BETTER = 0.5;
/** Sizes that differ by less than this share belong to one linkage. */
const ALIKE = 0.05;

/** Shares of a range, one for each parameter of the form, spaced after Chebyshev. */
export function precisionShares(form: FormName): number[] {
  const length = FORMS[form].parameters;
  return Array.from({ length }, (_, index) => (1 - Math.cos((Math.PI * (index + 0.5)) / length)) / 2);
}

/** The pairs; for a function, those at its precision points, or where these would best lie. */
export function precisionTarget({ form, target, precision }: Request): Target {
  if ('pairs' in target) return target;
  const inputs = precision ?? precisionShares(form).map((share) => inputWithin(target, share));
  return { measure: target.measure, pairs: inputs.map((input) => [input, target.outputAt(input)]) };
}

/** The one closure that meets the whole target, if there is one, with its linkage and that linkage's defect. */
export function exactSolution(request: Request): LinearSolution | undefined {
  const { form, target, precision, maxRatio = DEFAULT_RATIO.exact } = request;
  const samples = samplesOf(precision ? precisionTarget(request) : target, SAMPLES.fine);
  const linear = solveLinear(form, samples, { travel: travelOf(target), maxRatio });
  if (samples.length === FORMS[form].parameters) return linear;
  const generator = linear?.generator;
  const onEither = (sample: Sample): boolean =>
    ([1, -1] as const).some((branch) => generator && meetsAll({ ...generator, branch }, [sample]));
  return samples.every(onEither) ? linear : undefined;
}

/** Best first. Each assembles, in one mode, over all the input's travel. Empty if none was found. */
export function* synthesise(request: Request): Stepwise<FunctionGenerator[]> {
  const { form, target, maxRatio = DEFAULT_RATIO.fitted } = request;
  const exact = exactSolution(request);
  if (exact?.generator && !exact.defect) return [exact.generator];

  // A function whose precision points cannot be met is better fitted all along than near those.
  const aim = request.precision && !exact ? precisionTarget(request) : target;
  const limits = { travel: travelOf(target), maxRatio };
  const rough = problemOf(form, aim, limits, SAMPLES.rough);
  const fine = problemOf(form, aim, limits, 'pairs' in aim ? aim.pairs.length : SAMPLES.fine);
  const loose = linearSizes(form, fine.samples) === 'family';
  const attempts: Attempt[] = [];
  for (const start of startsFor(request, rough)) {
    attempts.push(lowerError(rough, start, STEPS.rough, loose));
    yield;
  }
  const ranked = attempts.sort((a, b) => a.cost - b.cost).map(({ generator }) => generator);

  const sound: FunctionGenerator[] = [];
  for (const start of distinct(ranked).slice(0, CONTENDERS)) {
    const finished = finishSoundly(fine, start, loose);
    if (finished) sound.push(finished);
    if (sound.length === FINALISTS) break;
    yield;
  }
  if (loose && !sound.some((generator) => meetsAll(generator, fine.samples)))
    sound.push(...soundMembers({ ...fine, maxRatio: request.maxRatio ?? DEFAULT_RATIO.exact }));
  // Where the least errors all come with a dead zone, the rough fits without one are the best there is.
  const assembles = ({ sizes }: FunctionGenerator): boolean =>
    !blockageBetween(FORMS[form].closureOf(sizes), ...limits.travel);
  if (sound.length < FINALISTS) sound.push(...ranked.filter(assembles).slice(0, FINALISTS - sound.length));
  const best = rank(fine, target, sound);
  const free = 'pairs' in target ? unrestrainedFit(request, fine) : undefined;
  const errorOf = (generator: FunctionGenerator): number => structuralError(generator, target).rms;
  return free && best.every((other) => errorOf(free) < FAR_BETTER * errorOf(other)) ? [free, ...best] : best;
}

/** Of a family of exact linkages, those drawn at random that have no defect. They may lie close to dead points. */
function soundMembers(problem: Problem): FunctionGenerator[] {
  const { form, samples } = problem;
  const random = seededRandom(SEED);
  const members: FunctionGenerator[] = [];
  for (let draw = 0; draw < DRAWS.most && members.length < DRAWS.enough; draw++) {
    const sizes = nearestMember(
      form,
      samples,
      FORMS[form].seed(() => 2 * random() - 1),
    );
    if (typeof sizes === 'string') continue;
    const member = generatorThrough(form, sizes, samples);
    if (meetsAll(member, samples) && !defectOf(member, samples, problem)) members.push(member);
  }
  return members;
}

/**
 * The least squares next to the linear solution, with the limits of an exact one. Pairs that were measured on a real
 * linkage lead back to it, however lanky it is and however near to a dead point they lie.
 */
function unrestrainedFit(
  { maxRatio = DEFAULT_RATIO.exact }: Request,
  fitted: Problem,
): FunctionGenerator | undefined {
  const problem = { ...fitted, maxRatio, guards: [] };
  const linear = solveLinear(problem.form, problem.samples, problem);
  if (!linear?.generator || linear.defect) return undefined;
  const { generator } = lowerError(problem, linear.generator, STEPS.fine);
  return defectOf(generator, problem.samples, problem) ? linear.generator : generator;
}

function* startsFor(request: Request, problem: Problem): Iterable<FunctionGenerator> {
  const { form, samples } = problem;
  const placed = (sizes: Sizes): FunctionGenerator => generatorThrough(form, sizes, samples);
  for (const through of [samples, samplesOf(precisionTarget(request), 0)]) {
    const sizes = linearSizes(form, through);
    if (typeof sizes !== 'string') yield placed(sizes);
  }
  const random = seededRandom(SEED);
  for (let count = 0; count < STARTS_PER_PARAMETER * FORMS[form].parameters; count++) {
    const sizes = FORMS[form].seed(() => 2 * random() - 1);
    // The design error draws starts from far away, but may draw them all to a linkage with a defect.
    yield count % 2 === 0 ? lowerResidual(problem, sizes, STEPS.residual) : placed(sizes);
  }
}

/** A descent can slip a narrow dead zone between two guards. It then gets one more there, and goes on. */
function finishSoundly(
  problem: Problem,
  start: FunctionGenerator,
  loose: boolean,
): FunctionGenerator | undefined {
  let [{ guards }, generator] = [problem, start];
  for (let added = 0; added <= MORE_GUARDS; added++) {
    generator = finishFrom({ ...problem, guards }, generator, loose);
    const blockage = blockageBetween(FORMS[problem.form].closureOf(generator.sizes), ...problem.travel);
    if (!blockage) return generator;
    guards = [...guards, angleOf(blockage.input)];
  }
  return undefined;
}

/** If the samples can be met exactly nearby, that is worth giving up the margin to dead points for. */
function finishFrom(problem: Problem, start: FunctionGenerator, loose: boolean): FunctionGenerator {
  // Many samples get fewer steps, so that the time does not grow with them.
  const steps = Math.ceil(STEPS.fine * Math.min(1, (2 * SAMPLES.fine) / problem.samples.length));
  const { generator } = lowerError(problem, start, steps, loose);
  const polished = lowerResidual(problem, generator.sizes, STEPS.polish);
  if (meetsAll(polished, problem.samples) && !defectOf(polished, problem.samples, problem)) return polished;
  return loose ? lowerError(problem, generator, steps).generator : generator;
}

/** Exact ones by their looks, or if there are none, the others by their error. */
function rank(
  problem: Problem,
  target: Target,
  generators: readonly FunctionGenerator[],
): FunctionGenerator[] {
  const exact = generators.filter((generator) => meetsAll(generator, problem.samples));
  function costOf(generator: FunctionGenerator): number {
    if (exact.length === 0) return structuralError(generator, target).rms;
    const parts = awkwardness(problem, generator.sizes);
    return 1 + inner(parts, parts);
  }
  const costed = (exact.length > 0 ? exact : generators)
    .map((generator) => ({ generator, cost: costOf(generator) }))
    .sort((a, b) => a.cost - b.cost);
  const worthwhile = costed.filter(({ cost }) => cost <= HOPELESS * costed[0].cost);
  return distinct(worthwhile.map(({ generator }) => generator)).slice(0, OFFERED);
}

function distinct(generators: readonly FunctionGenerator[]): FunctionGenerator[] {
  const alike = (a: FunctionGenerator, b: FunctionGenerator): boolean =>
    a.branch === b.branch &&
    a.sizes.every((size, k) => Math.abs(size - b.sizes[k]) <= ALIKE * Math.max(1, Math.abs(size)));
  return generators.filter((own, index) => !generators.slice(0, index).some((other) => alike(own, other)));
}
