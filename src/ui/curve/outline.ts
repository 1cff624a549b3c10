import { sampleFormulas } from '../../design/curve/formula-samples';
import { strokeOf } from '../../design/curve/stroke';
import type { CurveTask } from '../../design/curve/task';
import type { Stroke } from '../../motion/curves/fit/fit';

const FORMULA_SAMPLES = 480;

/** The user's curve as a polyline, however it was given. Undefined for formulas that draw nothing. */
export function outlineOf(task: CurveTask): Stroke | undefined {
  if (task.points) return strokeOf(task);
  const points = sampleFormulas(task, FORMULA_SAMPLES);
  return points && { points, closed: task.range === undefined };
}
