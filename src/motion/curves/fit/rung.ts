import { outOfBall } from '../../../geometry/ball';
import type { Layout } from '../../../geometry/layout';
import { scale } from '../../../geometry/vector';
import type { Stepwise } from '../../../math/stepwise';
import { type Attempt, descend } from './descent/descend';
import { largestOf } from './descent/misses';
import type { Fit } from './fit';
import type { Form } from './forms/form';
import type { Deviation } from './stroke/deviation';
import type { Target } from './stroke/target';
import { curveOf } from '../harmonic/terms';

/** Rising powers lead from the least squares to within a few percent of the least largest miss. */
const POWERS = [6, 24];

/** A finished fit, still in the unit ball. */
export interface Rung extends Deviation {
  readonly form: Form;
}

/** Evens out the largest misses, with so many steps at each power. */
export function* polish(target: Target, attempt: Attempt, steps: number): Stepwise<Attempt> {
  for (const power of POWERS) attempt = yield* descend(target, attempt, power, steps);
  return attempt;
}

export function measure(target: Target, { form, misses }: Attempt): Rung {
  return { form, ...target.measure(form.terms, largestOf(misses)) };
}

/** In the stroke's own coordinates. */
export function asFit({ ball }: Target, { form, deviation, worst }: Rung): Fit {
  const { cosines, sines } = curveOf(form.terms);
  const layout: Layout =
    form.layout.kind === 'spherical'
      ? {
          ...form.layout,
          centre: outOfBall(ball, form.layout.centre),
          radius: ball.radius * form.layout.radius,
        }
      : form.layout;
  return {
    curve: {
      cosines: cosines.map((term, k) => (k === 0 ? outOfBall(ball, term) : scale(term, ball.radius))),
      sines: sines.map((term) => scale(term, ball.radius)),
    },
    circularity: form.circularity,
    layout,
    ...(form.train && { train: form.train }),
    deviation: ball.radius * deviation,
    worst: [outOfBall(ball, worst[0]), outOfBall(ball, worst[1])],
  };
}
