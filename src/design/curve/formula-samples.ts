import type { Vec3 } from '../../geometry/vector';
import { readFormulas } from '../../motion/curves/typed/reading/formulas';
import { samplesOf } from '../../motion/curves/typed/reading/samples';
import { type CurveTask, MAX_HARMONICS } from './task';

/**
 * Up to `count` points of a task's formulas, in order and finite: the range, or one period without its first point
 * again, or a moderate piece of an unbounded curve. Undefined if there are no formulas or one is at fault.
 */
export function sampleFormulas(task: CurveTask, count: number): Vec3[] | undefined {
  if (task.points) return undefined;
  const formulas = readFormulas([task.x ?? '', task.y ?? '', task.z ?? ''], MAX_HARMONICS);
  return 'message' in formulas ? undefined : samplesOf(formulas, task.range, count);
}
