/* The robot as the panels show it. The scene follows a drag frame by frame; text need not. */
import { useDesign } from '../../store/design';
import { usePlayback } from '../../store/playback';
import { usePlaced } from '../../store/robots/placed';
import { useRobot } from '../../store/robots/robot';
import { useStudy } from '../../store/robots/study';
import { paced } from '../shown';

const dragging = (): boolean => useDesign.getState().gesture !== undefined;

export const useShownRobot = paced(useRobot, dragging);

// What was shown in mid-drag must not pass for the end of it.
useDesign.subscribe(({ gesture }, before) => {
  if (before.gesture && !gesture) useShownRobot.setState(useRobot.getState(), true);
});

export const useDragging = (): boolean => useDesign(({ gesture }) => gesture !== undefined);

export const useShownPlaced = paced(usePlaced, () => dragging() || usePlayback.getState().playing);

export const useShownStudy = paced(useStudy, dragging);
