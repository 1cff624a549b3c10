/* The error model of one joint, fitted to its log by linear least squares. */
import { inner, norm, type Vector } from '../../../math/dense/matrix';
import { solveLeastSquares, type Svd, svdOfColumns } from '../../../math/dense/svd';
import { type ErrorModel, jointError } from '../accuracy/error-model';
import type { JointLog } from './read';

export interface Fit {
  readonly model: ErrorModel;
  /** For independent residuals. Undefined for a term that the log cannot tell from those before it, which is left 0. */
  readonly standardErrors: readonly (number | undefined)[];
  readonly residuals: Vector;
  /** The share of the errors' variance that the model explains. */
  readonly explained: number;
}

/** Columns of length 1 count as dependent below this singular value. */
const DEPENDENT = 1e-6;
/** A rate that would add less than this share of the speed, over the whole log, is rounding. */
const ROUNDING = 1e-6;

export function fitErrorModel({ instants, speeds, accelerations, errors }: JointLog): Fit {
  const span = instants[instants.length - 1] - instants[0];
  const steady = norm(accelerations) * span <= ROUNDING * norm(speeds);
  const regressors = [errors.map(() => 1), speeds, steady ? errors.map(() => 0) : accelerations];
  const lengths = regressors.map(norm);
  const columns = regressors.map((column, term) => column.map((value) => value / (lengths[term] || 1)));
  const factor = (terms: readonly number[]): Svd => svdOfColumns(terms.map((term) => columns[term]));
  const kept = [1, 2].reduce(
    (terms, term) => (Math.min(...factor([...terms, term]).values) > DEPENDENT ? [...terms, term] : terms),
    [0],
  );
  const svd = factor(kept);
  const weights = solveLeastSquares(svd, errors);
  const ofTerm = (term: number, scaled: (at: number) => number): number | undefined =>
    kept.includes(term) ? scaled(kept.indexOf(term)) / lengths[term] : undefined;
  const [constant = 0, speed = 0, acceleration = 0] = regressors.map((_, term) =>
    ofTerm(term, (at) => weights[at]),
  );
  const model: ErrorModel = [constant, speed, acceleration];

  const residuals = errors.map((error, k) => error - jointError(model, speeds[k], accelerations[k]));
  const scatter = norm(residuals) / Math.sqrt(errors.length - kept.length);
  const spread = (at: number): number => scatter * norm(svd.right.map((axis, i) => axis[at] / svd.values[i]));
  const mean = inner(errors, regressors[0]) / errors.length;
  const variation = norm(errors.map((error) => error - mean));
  return {
    model,
    standardErrors: regressors.map((_, term) => ofTerm(term, spread)),
    residuals,
    explained: variation > 0 ? Math.max(0, 1 - (norm(residuals) / variation) ** 2) : 1,
  };
}
