/* The factorization of any polynomial that claims to be a motion. */
import { RATIONALS } from '../../math/numbers/rational';
import { wideField } from '../../math/numbers/wide';
import { primalAndDual, quaternionPolynomialsOver } from '../algebra/quaternion-polynomials';
import { exactStructure } from './structure/exact';
import { type Factorizer, factorizerOf } from './factorizer';
import { measuredStructure } from './structure/measured';
import { type ExactMotion, inDoubles, type NormalForm, normalForm, studyDefect } from './normal-form';
import { isDoublePole, type Structure } from './structure/structure';

export interface Factored {
  readonly form: NormalForm;
  /** This and the factorizer are in the units of the normal form. */
  readonly structure: Structure;
  /** Missing where no real multiple factors, which takes a repeated real zero of the primal part. */
  readonly factorizer?: Factorizer;
  /** Within which, relative to the coefficients, measured input was decided. Missing if it was decided exactly. */
  readonly tolerance?: number;
}

export type Refusal =
  | { readonly refusal: 'no-primal-part' | 'ill-conditioned' }
  /** The largest term of P D* + D P*. */
  | { readonly refusal: 'study-condition'; readonly power: number; readonly value: number };

/** The largest relative defect in the Study condition that is put down to rounding: about six decimals. */
const MOST_STUDY_DEFECT = 1e-6;

/** The tolerance of measured input: some thousand roundings of a double, or a multiple of its Study defect. */
const [LEAST_TOLERANCE, TOLERANCE_PER_DEFECT] = [1e-12, 100];

/** Where the factors refute what was read within the tolerance, these parts of it are tried in turn. */
const TIGHTENINGS = [1, 1e-1, 1e-2, 1e-3, 0];

/** A double pole has no factors that could refute it, so it must hold within this part of the tolerance. */
const DOUBLE_POLE_TIGHTENING = 1e-2;

/** Polished factors must multiply back within the tolerance, or this where a singular fit stalls short of it. */
const MEASURED_RESIDUAL = 1e-9;

/** Wide factors that multiply back this well have every digit that a double can take. */
const EXACT_DRIFT = 2 ** -90;

/** The working precision starts at this many bits, and doubles while it is within the limit. */
const startingBits = (motion: ExactMotion): number => 128 + 8 * motion.length;
const MOST_BITS = 8192;

/** `rounded` says that the coefficients are measured; so are those that miss the Study condition narrowly. */
export function factorize(polynomial: ExactMotion, rounded: boolean): Factored | Refusal {
  const [primal, dual] = primalAndDual(RATIONALS, polynomial);
  if (primal.length === 0) return { refusal: 'no-primal-part' };
  const study = quaternionPolynomialsOver(RATIONALS).dot(primal, dual);
  const measured = rounded || study.length > 0;
  const form = normalForm(polynomial, rounded);
  if (!measured) return factorExact(form) ?? { refusal: 'ill-conditioned' };

  const defect = studyDefect(form);
  if (defect > MOST_STUDY_DEFECT) {
    const worst = study.reduce((a, b) => (b.abs().gt(a.abs()) ? b : a));
    return { refusal: 'study-condition', power: study.indexOf(worst), value: 2 * RATIONALS.toNumber(worst) };
  }
  const tolerance = Math.max(LEAST_TOLERANCE, TOLERANCE_PER_DEFECT * defect);
  return factorMeasured(form, tolerance) ?? { refusal: 'ill-conditioned' };
}

function factorExact(form: NormalForm): Factored | undefined {
  const structureIn = exactStructure(form.motion);
  for (let bits = startingBits(form.motion); bits <= MOST_BITS; bits *= 2) {
    const structure = structureIn(wideField(bits));
    if (structure.zeros.some(isDoublePole)) return { form, structure };
    const factorizer = factorizerOf(structure, { drift: EXACT_DRIFT, polish: false });
    if (factorizer) return { form, structure, factorizer };
  }
  return undefined;
}

function factorMeasured(form: NormalForm, loosest: number): Factored | undefined {
  const structureWithin = measuredStructure(inDoubles(form.motion), wideField(startingBits(form.motion)));
  for (const tolerance of TIGHTENINGS.map((part) => part * loosest)) {
    const structure = structureWithin(tolerance);
    if (structure.zeros.some(isDoublePole)) {
      if (tolerance <= DOUBLE_POLE_TIGHTENING * loosest) return { form, structure, tolerance };
      continue;
    }
    // Peeling magnifies the noise, but a structure that loses half the digits is refuted. Simple zeros claim nothing.
    const special = structure.realFactor.length > 1 || structure.zeros.some(({ norm }) => norm > 1);
    const factorizer = factorizerOf(structure, {
      drift: special ? Math.sqrt(loosest) : Infinity,
      polish: true,
    });
    if (factorizer && factorizer.residualOf(factorizer.chain) <= Math.max(loosest, MEASURED_RESIDUAL)) {
      return { form, structure, factorizer, tolerance };
    }
  }
  return undefined;
}
