/* The robot as the panels show it. The scene follows a drag frame by frame; text need not. */
import { useDesign } from '../../store/design';
import { usePlayback } from '../../store/playback';
import { usePlaced } from '../../store/robots/placed';
import { useRobot } from '../../store/robots/robot';
import { useStudy } from '../../store/robots/study';
import { paced } from '../shown';

const dragging = (): boolean => useDesign.getState().gesture !== undefined;

/** That the solutions are no longer the task's own is shown at once. */
export const useShownRobot = paced(
  useRobot,
  (now): boolean => dragging() && (now.solved || !useShownRobot.getState().solved),
);

export const useShownPlaced = paced(usePlaced, () => dragging() || usePlayback.getState().playing);

export const useShownStudy = paced(useStudy, dragging);
