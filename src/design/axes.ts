/* The first half of solving: the joints' axes. Each kind of task is one line in each table. */
import type { Stepwise } from '../math/stepwise';
import { previewCurve, solveCurve } from './curve/solve';
import type { Design } from './design';
import { solveFourBar } from './four-bar/solve';
import { previewFunction, solveFunction } from './four-bar-function/solve';
import { previewPlanarPoses, solvePlanarPoses } from './four-bar-poses/solve';
import { motionOfChain } from './joints/motion';
import { solveBennett } from './joints/solve';
import { motionOfSurface } from './lines/motion';
import { stillKept } from './kept';
import { previewLines, solveLines } from './lines/solve';
import { previewMotion, solveMotion } from './motion/solve';
import type { MotionTask } from './motion/task';
import { previewMultiBennett, solveMultiBennett } from './multi-bennett/solve';
import { previewPosesOrFourBar, solvePosesOrFourBar } from './poses/planar/solve';
import { previewPoses } from './poses/preview';
import { solvePoses } from './poses/solve';
import type { Solution, Solved, Unsolved } from './solution';
import type { Trail } from './trail';

const NO_LINKAGE: Unsolved = {
  outcome: 'unsolved',
  cause: 'no-link',
  badInput: true,
  message:
    'A robot has several motors and is no linkage to solve for. "linkwright analyse" lists its assemblies.',
};

/** Ranked candidates and the chosen one, as they are found: without bodies, and not yet mounted. */
export function solveAxes(design: Design): Stepwise<Solution, Solved> {
  const { task } = design;
  switch (task.kind) {
    case 'poses':
      return solvePosesOrFourBar(task, design);
    case 'points':
      return solvePoses(task, design);
    case 'curve':
      return solveCurve(task, design);
    case 'motion':
      return solveMotion(task, design);
    case 'open-chain':
      return solveMotion(motionOfChain(task), design);
    case 'ruled-surface':
      return solveDerived(motionOfSurface(task), design);
    case 'bennett':
      return atOnce(solveBennett(task));
    case 'multi-bennett':
      return solveMultiBennett(task, design);
    case 'lines':
      return solveLines(task, design);
    case 'four-bar-poses':
      return solvePlanarPoses(task, design);
    case 'four-bar-function':
      return solveFunction(task, design);
    case 'four-bar':
      return atOnce(solveFourBar(task, stillKept(design) !== undefined));
    case 'robot':
    case 'robot-path':
    case 'planar-platform':
      return atOnce(NO_LINKAGE);
  }
}

export function previewAxes(design: Design, trail: Trail): Solution {
  const { task } = design;
  switch (task.kind) {
    case 'poses':
      return previewPosesOrFourBar(task, design, trail);
    case 'points':
      return previewPoses(task, design, trail);
    case 'curve':
      return previewCurve(task, design, trail);
    case 'motion':
      return previewMotion(task, design, trail);
    case 'open-chain':
      return previewMotion(motionOfChain(task), design, trail);
    case 'ruled-surface':
      return previewDerived(motionOfSurface(task), design, trail);
    case 'bennett':
      return unranked(solveBennett(task));
    case 'multi-bennett':
      return previewMultiBennett(task, design, trail);
    case 'lines':
      return previewLines(task, design, trail);
    case 'four-bar-poses':
      return previewPlanarPoses(task, design, trail);
    case 'four-bar-function':
      return previewFunction(task, design, trail);
    case 'four-bar':
      return unranked(solveFourBar(task));
    case 'robot':
    case 'robot-path':
    case 'planar-platform':
      return NO_LINKAGE;
  }
}

function* solveDerived(motion: MotionTask | Unsolved, design: Design): Stepwise<Solution, Solved> {
  return 'outcome' in motion ? motion : yield* solveMotion(motion, design);
}

function previewDerived(motion: MotionTask | Unsolved, design: Design, trail: Trail): Solution {
  return 'outcome' in motion ? motion : previewMotion(motion, design, trail);
}

function* atOnce(solution: Solution): Stepwise<Solution, Solved> {
  yield;
  return solution;
}

const unranked = (solution: Solution): Solution =>
  solution.outcome === 'solved' ? { ...solution, candidates: [] } : solution;
