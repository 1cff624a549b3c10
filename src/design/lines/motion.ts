/* The motion that sweeps a task's surface. Its tool frame has the ruling as its z axis. */
import { parseRational, type Rational, RATIONALS } from '../../math/numbers/rational';
import type { QuaternionPolynomial } from '../../motion/algebra/quaternion-polynomials';
import { asTyped } from '../../motion/curves/typed/bounded';
import { withSlides } from '../../motion/lines/slides';
import { refuse } from '../curve/formula-messages';
import type { MotionTask } from '../motion/task';
import type { Unsolved } from '../solution';
import { type Family, studySurface } from './surface/study';
import type { RuledSurfaceTask } from './task';

export type ListedMotion = MotionTask & Required<Pick<MotionTask, 'coefficients'>>;

const NOT_KINEMATIC =
  'No rational motion sweeps this surface as it is given: it is not kinematic, since the squared length of its ' +
  'direction is not the square of a polynomial.';

const COVER = ' Covered twice, it is kinematic, and its analysis offers that parameter.';

export function motionOfSurface(task: RuledSurfaceTask): ListedMotion | Unsolved {
  const studied = studySurface(task);
  if ('outcome' in studied) return studied;
  const { family, cover } = studied;
  if (!family)
    return { outcome: 'unsolved', cause: 'bad-lines', message: NOT_KINEMATIC + (cover ? COVER : '') };
  const amounts = amountsOf(task, family);
  // A rounded frame is still a rigid one, so the fractions keep every decision of the factorization exact.
  return 'outcome' in amounts ? amounts : asMotionTask(withSlides(family, amounts), !family.rounded);
}

/** The free parameters: the task's, and compact ones where it gives none. */
export function amountsOf(
  { slides = [], branch = 0 }: RuledSurfaceTask,
  { ranges, branches }: Family,
): Rational[] | Unsolved {
  if (branch >= branches)
    return refuse('bad-lines', `"branch" is ${branch}, but for this surface it must be below ${branches}.`);
  if (slides.length > ranges.length) {
    const message = `"slides" has ${slides.length} entries, but the motion of this surface takes ${ranges.length}.`;
    return refuse('bad-lines', message);
  }
  const typed = slides.map((slide) => parseRational(String(slide)));
  const bad = typed.indexOf(undefined);
  if (bad >= 0)
    return refuse('bad-lines', `Entry ${bad + 1} of "slides" is no number. Write it like 2, -0.5 or 65/31.`);
  return ranges.map(({ compact }, index) => typed.at(index) ?? asTyped(compact));
}

export const asEntry = (value: Rational, exact: boolean): number | string =>
  exact ? value.toFraction() : RATIONALS.toNumber(value);

/** What wide floats leave of a zero, beside the largest entry. */
const NOISE = 1e-30;

export function asMotionTask(motion: QuaternionPolynomial<Rational>, exact: boolean): ListedMotion {
  if (exact)
    return { kind: 'motion', coefficients: motion.map((parts) => parts.map((c) => asEntry(c, true))) };
  const numbers = motion.map((parts) => parts.map(RATIONALS.toNumber));
  const largest = Math.max(...numbers.flat().map(Math.abs));
  const coefficients = numbers.map((parts) => parts.map((c) => (Math.abs(c) > NOISE * largest ? c : 0)));
  return { kind: 'motion', coefficients };
}
