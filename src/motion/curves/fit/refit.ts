/* Fits within a frame or a few, for previews. They follow the stroke's polyline as it is. */
import { intoBall } from '../../../geometry/ball';
import { scale } from '../../../geometry/vector';
import { finish } from '../../../math/stepwise';
import { descend, layAlong } from './descent/descend';
import { largestOf, meanOf } from './descent/misses';
import type { Fit, FitGoal, Stroke } from './fit';
import { FINEST, improves } from './ladder';
import { asFit, measure, polish, type Rung } from './rung';
import { freshStart } from './scout';
import { planarStage, spatialStage, sphericalStage, type Stage, stagesFor } from './stages';
import { RESOLUTION, Target } from './stroke/target';
import { termsOf } from '../harmonic/terms';

/** Each frame of a drag takes the fit a few steps further. */
const STEPS_A_FRAME = 2;
const QUICK_STEPS = 8;
const QUICK_HARMONICS = [1, 2, 3, 4, 5, 6, 8, 11, 16];
/** Symmetry leaves terms at zero. Those below this share of the largest miss are dropped, with their links. */
const IDLE_TERM = 0.02;

/** A settled fit's root mean square miss is below this share of its largest. */
const LEAP = 0.8;
/** A fit that is off by this many radii more than it was, as a root mean square, belongs to another curve. */
const ANOTHER_CURVE = 0.2;
/** A fit stays in its plane or on its sphere while the stroke is within this share of its deviation from there. */
const STAYS_ON_SURFACE = 0.5;

/**
 * The last fit, moved on to a changed stroke; undefined if it is no guide. It keeps its harmonics, and its
 * circularity too unless it leaves its plane or sphere.
 */
export function followStroke(stroke: Stroke, like: Fit): Fit | undefined {
  const target = new Target(stroke);
  const { ball } = target;
  const before = like.deviation / ball.radius;
  const terms = termsOf({
    cosines: like.curve.cosines.map((term, k) =>
      k === 0 ? intoBall(ball, term) : scale(term, 1 / ball.radius),
    ),
    sines: like.curve.sines.map((term) => scale(term, 1 / ball.radius)),
  });
  const { family } = stageLike(target, like, Math.max(RESOLUTION, STAYS_ON_SURFACE * before));
  const start = layAlong(target, family(terms, like.circularity, like.train));
  const off = meanOf(start.misses, 2);
  if (!(off < Math.min(1, before + ANOTHER_CURVE))) return undefined;
  // High powers creep, so after a leap the least squares go first.
  const near = off > LEAP * before ? finish(descend(target, start, 2, 2 * STEPS_A_FRAME)) : start;
  const rung = measure(target, finish(polish(target, near, STEPS_A_FRAME)));
  return improves(rung, undefined) ? asFit(target, rung) : undefined;
}

function stageLike(target: Target, { layout }: Fit, thickest: number): Stage {
  const surface =
    layout.kind === 'spherical'
      ? sphericalStage(target)
      : planarStage(target, layout.kind === 'planar' ? layout.normal : undefined);
  return surface.thickness <= (layout.kind === 'spatial' ? RESOLUTION : thickest)
    ? surface
    : spatialStage(target);
}

/** With no search for circularity and at most 16 harmonics, so it may spend more links or miss the tolerance. */
export function quickFit(stroke: Stroke, goal: FitGoal): Fit {
  const target = new Target(stroke);
  const tolerance = 'tolerance' in goal ? goal.tolerance / target.ball.radius : 0;
  const mostHarmonics = 'harmonics' in goal ? goal.harmonics : Infinity;
  const thickest = Math.max(RESOLUTION, STAYS_ON_SURFACE * tolerance);
  const stage = stagesFor(target).find(({ thickness }) => thickness <= thickest) ?? spatialStage(target);
  const rung = quickRung(target, stage, tolerance, mostHarmonics);
  // A spherical fit needs the full search more than the others do.
  const astray = rung.form.layout.kind === 'spherical' && tolerance > 0 && rung.deviation > tolerance;
  return asFit(target, astray ? quickRung(target, spatialStage(target), tolerance, mostHarmonics) : rung);
}

function quickRung(
  target: Target,
  { family, recover }: Stage,
  tolerance: number,
  mostHarmonics: number,
): Rung {
  function rungWith(harmonics: number, circularity: number): Rung {
    const rough = finish(descend(target, freshStart(target, family, harmonics, circularity), 2, QUICK_STEPS));
    const { form, misses } = finish(polish(target, rough, STEPS_A_FRAME));
    const noise = IDLE_TERM * largestOf(misses);
    const lean = form.margin > noise || harmonics === 1 ? form : recover({ terms: form.terms, noise });
    return { form: lean, ...target.measure(lean.terms, largestOf(misses)) };
  }
  let best = rungWith(1, 1);
  for (const harmonics of QUICK_HARMONICS) {
    if (best.deviation <= Math.max(tolerance, FINEST) || harmonics > mostHarmonics) break;
    const rung = rungWith(harmonics, 0);
    if (improves(rung, best)) best = rung;
  }
  return best;
}
