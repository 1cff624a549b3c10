/* The first half of solving: the joints' axes. Each kind of task is one line in each table. */
import type { Stepwise } from '../math/stepwise';
import { previewCurve, solveCurve } from './curve/solve';
import type { Design } from './design';
import { previewMotion, solveMotion } from './motion/solve';
import { previewPoses } from './poses/preview';
import { solvePoses } from './poses/solve';
import type { Solution, Solved } from './solution';
import type { Trail } from './trail';

/** Ranked candidates and the chosen one, as they are found: without bodies, and not yet mounted. */
export function solveAxes(design: Design): Stepwise<Solution, Solved> {
  const { task } = design;
  switch (task.kind) {
    case 'poses':
    case 'points':
      return solvePoses(task, design);
    case 'curve':
      return solveCurve(task, design);
    case 'motion':
      return solveMotion(task, design);
  }
}

export function previewAxes(design: Design, trail: Trail): Solution {
  const { task } = design;
  switch (task.kind) {
    case 'poses':
    case 'points':
      return previewPoses(task, design, trail);
    case 'curve':
      return previewCurve(task, design, trail);
    case 'motion':
      return previewMotion(task, design, trail);
  }
}
