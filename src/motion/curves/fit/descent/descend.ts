import { factorCholesky, solveCholesky } from '../../../../math/cholesky';
import type { Stepwise } from '../../../../math/stepwise';
import type { Form } from '../forms/form';
import type { Target } from '../stroke/target';
import { topOf } from '../../harmonic/terms';
import { meanOf, type Misses, missesOf } from './misses';
import { type NormalEquations, normalEquations } from './normal-equations';
import { alignPhases, slidePhases } from './phases';

const FIRST_DAMPING = 0.003;
const EASING = 4;
const STIFFENING = 8;
/** A step that gains less than this share, with no more damping than at first, is the last. */
const SETTLED = 0.002;

/** A form laid along a stroke. */
export interface Attempt {
  readonly form: Form;
  readonly phases: Float64Array;
  readonly misses: Misses;
}

export function layAlong(target: Target, form: Form, near?: Float64Array): Attempt {
  const landmarks = target.landmarks(topOf(form.terms));
  const { points } = landmarks;
  const phases = near ? slidePhases(form.terms, points, near) : alignPhases(form.terms, points);
  return { form, phases, misses: missesOf(form.terms, target.track, landmarks, phases) };
}

/**
 * Lowers the power mean of the misses by Levenberg-Marquardt steps, of which those that fail count too. Sliding
 * cannot take a landmark back over a cusp, so the phases are aligned afresh when progress stops.
 */
export function* descend(target: Target, start: Attempt, power: number, steps: number): Stepwise<Attempt> {
  let [best, least, damping] = [start, meanOf(start.misses, power), FIRST_DAMPING];
  let equations: NormalEquations | undefined;
  let aligned = false;
  /** Keeps an attempt if it is better, and tells by what share. */
  function offer(trial: Attempt): number {
    const mean = meanOf(trial.misses, power);
    if (!(mean < least)) return 0;
    const gain = 1 - mean / least;
    [best, least, equations] = [trial, mean, undefined];
    return gain;
  }
  for (let count = 0; count < steps; count++) {
    yield;
    equations ??= normalEquations(best.misses, power, best.form.directions());
    const step = dampedStep(equations, damping);
    const gain = step ? offer(layAlong(target, best.form.moved(step), best.phases)) : 0;
    const settled = gain > 0 && gain < SETTLED && damping <= FIRST_DAMPING;
    damping *= gain > 0 ? 1 / EASING : STIFFENING;
    if (gain >= SETTLED) aligned = false;
    else if (!aligned) {
      aligned = true;
      if (offer(layAlong(target, best.form)) >= SETTLED) [damping, aligned] = [FIRST_DAMPING, false];
    }
    if (settled && aligned) break;
  }
  return best;
}

function dampedStep(
  { matrix, downhill, weight }: NormalEquations,
  damping: number,
): Float64Array | undefined {
  const [lower, step] = [matrix.slice(), downhill.slice()];
  for (let i = 0; i < step.length; i++) lower[i * (step.length + 1)] += damping * weight;
  if (!factorCholesky(lower, step.length)) return undefined;
  solveCholesky(lower, step);
  return step;
}
