/* The algebra of a task, apart from any linkage for it. The studio and `linkwright analyse` show the same. */
import type { Task } from './design';
import { analyseFourBar } from './four-bar/analyse';
import { analyseFunction } from './four-bar-function/analyse';
import { analysePlanarPoses } from './four-bar-poses/analyse';
import { analyseBennett } from './joints/analyse';
import { motionOfChain } from './joints/motion';
import { analyseRuledSurface } from './lines/analyse';
import { analyseMotion, type MotionAnalysis } from './motion/analyse';
import { analyseMultiBennett } from './multi-bennett/analyse';
import type { Unsolved } from './solution';

type TaskOf<Kind> = Extract<Task, { kind: Kind }>;

const ANALYSERS = {
  motion: analyseMotion,
  'open-chain': (task: TaskOf<'open-chain'>): MotionAnalysis | Unsolved => analyseMotion(motionOfChain(task)),
  'four-bar': analyseFourBar,
  'four-bar-function': analyseFunction,
  'four-bar-poses': analysePlanarPoses,
  bennett: analyseBennett,
  'multi-bennett': analyseMultiBennett,
  'ruled-surface': analyseRuledSurface,
};

type Kind = keyof typeof ANALYSERS;

export type AlgebraicTask = TaskOf<Kind>;
export type AnalysisOf<Own extends AlgebraicTask> = ReturnType<(typeof ANALYSERS)[Own['kind']]>;

export const isAlgebraic = (task: Task): task is AlgebraicTask => task.kind in ANALYSERS;

export function analyseTask<Own extends AlgebraicTask>(task: Own): AnalysisOf<Own> {
  return (ANALYSERS[task.kind] as (own: AlgebraicTask) => AnalysisOf<Own>)(task);
}
