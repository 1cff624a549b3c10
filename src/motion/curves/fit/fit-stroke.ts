import type { Stepwise } from '../../../math/stepwise';
import { descend, layAlong } from './descent/descend';
import type { Fit, FitGoal, FitStep, Stroke } from './fit';
import { linksOf } from './forms/form';
import { FINEST, improves, Ladder } from './ladder';
import { asFit, measure, polish, type Rung } from './rung';
import { freshStart, stepsFor } from './scout';
import { Target } from './stroke/target';
import { resized, topOf } from '../harmonic/terms';

/**
 * How far past the goal's links a first and a second further step are sought, for the slider to move on to. A
 * symmetric stroke gains nothing from many harmonics in a row, and noise never does.
 */
const horizonsAfter = (links: number): number[] => [1.5 * links + 20, links + 12];
/** Twice the harmonics that gain less than this factor are following noise. */
const WORTH_DOUBLING = 1.6;

/**
 * The fit for a goal, and the steps up to it and a little beyond. If no fit meets the tolerance, it is the closest.
 * The stroke has two or more points, and no two neighbours alike.
 */
export function* fitStroke(
  stroke: Stroke,
  goal: FitGoal,
  mostHarmonics: number,
): Stepwise<{ fit: Fit; steps: FitStep[] }> {
  const target = new Target(stroke, { mostHarmonics });
  yield;
  const ladder = new Ladder(target, mostHarmonics);
  const { rungs } = ladder;
  const { radius } = target.ball;
  const chosen =
    'tolerance' in goal
      ? yield* climbTo(ladder, ({ deviation }) => radius * deviation <= goal.tolerance)
      : yield* bestWith(target, ladder, goal.harmonics);

  const horizons = horizonsAfter(linksOf(chosen.form));
  const ahead = (): number => rungs.filter(({ deviation }) => deviation < chosen.deviation).length;
  while (ladder.links <= (horizons.at(ahead()) ?? 0)) yield* ladder.climb();
  while (ladder.links <= ladder.topLinks) yield* ladder.climb();
  const steps = rungs.map(({ form, deviation }) => ({
    links: linksOf(form),
    harmonics: topOf(form.terms),
    deviation: radius * deviation,
  }));
  return { fit: asFit(target, chosen), steps };
}

/** The first rung that suits, or else the top one. */
function* climbTo(ladder: Ladder, suits: (rung: Rung) => boolean): Stepwise<Rung> {
  const { rungs } = ladder;
  while (ladder.links < Infinity && !rungs.some(suits)) yield* ladder.climb();
  while (ladder.links <= ladder.topLinks) yield* ladder.climb();
  return rungs.find(suits) ?? rungs[rungs.length - 1];
}

/** The fullest form of so many harmonics may be no rung, as more harmonics can cost fewer links. */
function* bestWith(target: Target, ladder: Ladder, harmonics: number): Stepwise<Rung> {
  const { rungs } = ladder;
  const fullest = (): number => (rungs.at(-1)?.form.layout.kind === 'spherical' ? 2 : 6) * harmonics + 2;
  while (ladder.links <= fullest() || (rungs.length === 0 && ladder.links < Infinity)) yield* ladder.climb();
  const rung = rungs.findLast(({ form }) => topOf(form.terms) <= harmonics) ?? rungs[0];
  const { family } = rung.stage;
  let best: Rung = rung;
  const widened = layAlong(target, family(resized(rung.form.terms, harmonics), 0));
  for (const start of [widened, freshStart(target, family, harmonics, 0)]) {
    const steps = stepsFor(start.form);
    const full = measure(target, yield* polish(target, yield* descend(target, start, 2, steps), steps));
    if (best.deviation > FINEST && improves(full, best)) best = full;
  }
  const asGood = ({ form, deviation }: Rung): boolean =>
    2 * topOf(form.terms) <= topOf(best.form.terms) && deviation <= WORTH_DOUBLING * best.deviation;
  return rungs.find(asGood) ?? best;
}
