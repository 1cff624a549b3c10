/*
 * Inputs with infinitely many solutions. A self-motion is singular all along, and moves along the kernel of A, so it
 * solves the cusp equations too. Newton's method lands on one only if it is as large as the rest of their solutions.
 */
import { norm, type Vector } from '../../math/dense/matrix';
import { seededRandom } from '../../math/random';
import type { Stepwise } from '../../math/stepwise';
import { evaluate, record } from '../../math/terms/tape';
import { polish } from '../kinematics/polish';
import { tidied } from '../kinematics/roots';
import { offsetBetween, systemOf } from '../kinematics/system';
import type { Configuration } from '../model/robot';
import { namesOf, valuesOf } from '../model/variables';
import { isSelfMotion } from './cusps/cusps';
import { cuspSystemOf, withKernel } from './cusps/equations';
import { parallelLocus, type Scope } from './loci';
import { freeIn, isInScope, seedsIn, tracingIn } from './slices';
import { extended } from './trace';

/** With more inputs than this, the cusp equations cost too much to differentiate. */
const MOST_INPUTS = 4;
/** Inputs nearer than this, in their units, are the same; and a pose so near to a pole of its chart is on it. */
const SAME = 1e-4;

/** One configuration of the section for each set of inputs that is found. */
export function* selfMotionsIn(scope: Scope, starts: number): Stepwise<Configuration[]> {
  const plain = systemOf(scope.robot, scope.section.mode);
  const seeds = yield* seedsIn(scope, starts, seededRandom(2));
  const singular = extended(plain, [parallelLocus(plain.mode).term]);
  yield;
  const cusp = scope.robot.inputs.length <= MOST_INPUTS ? cuspSystemOf(plain) : undefined;
  const chart = record([plain.mode.chartFactor ?? 1], namesOf(plain.variables));
  const isAtPole = (values: Vector): boolean => Math.abs(evaluate(chart, values)?.[0] ?? 0) < SAME;
  const found: Configuration[] = [];
  for (const seed of seeds) {
    yield;
    const fold = polish(singular, seed, freeIn(scope))?.values;
    const start = cusp && fold && withKernel(cusp, fold);
    const sharper =
      cusp && start && polish(cusp.system, start, tracingIn(scope, cusp.system, 1).free)?.values;
    const root = [fold, sharper?.slice(0, seed.length)].find(
      (each) => each && !isAtPole(each) && isSelfMotion(plain, each),
    );
    if (!root) continue;
    const configuration = tidied(plain, root, plain.unknowns.all);
    const values = valuesOf(configuration);
    const isNew = (other: Configuration): boolean =>
      norm(offsetBetween(plain, values, valuesOf(other)).slice(plain.unknowns.direct.length)) > SAME;
    if (isInScope(scope, values) && found.every(isNew)) found.push(configuration);
  }
  return found;
}
