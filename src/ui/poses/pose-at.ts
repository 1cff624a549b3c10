import { spanOf } from '../../design/poses/task';
import type { Pose } from '../../geometry/pose';
import { cached } from '../../scene/model/cached';
import { useDesign } from '../../store/design';
import { type PoseList, posesOf } from '../../store/edits/poses';
import { useShownDesign } from '../shown';

/** Where a pose or guide stands in the task. */
export interface PosePlace {
  readonly list: PoseList;
  readonly index: number;
}

/** Undefined for the moment between a pose's removal and its row's. */
export function usePose({ list, index }: PosePlace): Pose | undefined {
  return useShownDesign((design) => posesOf(design, list).at(index));
}

export const usePointsOnly = (): boolean => useDesign(({ design }) => design.task.kind === 'points');

const knownSpanOf = cached(spanOf);

/** The size of the task, which says how many decimals a position deserves. */
export const taskSpan = (): number => knownSpanOf(posesOf(useDesign.getState().design, 'pose'));
