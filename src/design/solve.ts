import { relay, type Stepwise } from '../math/stepwise';
import { previewCurve, solveCurve } from './curve/solve';
import type { Design } from './design';
import { mount } from './drive/mount';
import { previewMotion, solveMotion } from './motion/solve';
import { previewPoses } from './poses/preview';
import { solvePoses } from './poses/solve';
import type { Solution, Solved } from './solution';
import type { Trail } from './trail';

/**
 * Everything that follows from a design: ranked candidates, the chosen one, its bodies and their proof. It yields
 * the result so far. The same design always gives the same solution.
 */
export function* solve(design: Design): Stepwise<Solution, Solved> {
  return mounted(yield* relay(solveTask(design), (soFar) => mount(soFar, design.mounting)), design);
}

/** The answer to a drag: the same candidate for the changed design, with no ranking and no search for bodies. */
export function preview(design: Design, trail: Trail): Solution {
  return mounted(previewTask(design, trail), design);
}

function mounted(solution: Solution, { mounting }: Design): Solution {
  return solution.outcome === 'solved' ? mount(solution, mounting) : solution;
}

function solveTask(design: Design): Stepwise<Solution, Solved> {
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

function previewTask(design: Design, trail: Trail): Solution {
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
