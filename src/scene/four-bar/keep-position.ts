/* New dimensions give a new cycle, in which the phase on the timeline would mean another position. */
import type { FourBarCandidate } from '../../design/solution';
import { phaseOf, settingAt } from '../../four-bar/cycle/cycle';
import type { Setting } from '../../four-bar/four-bar';
import { nearestTurn } from '../../math/angle';
import { useDesign } from '../../store/design';
import { selectFourBar } from '../../store/four-bar/four-bar';
import { usePlayback } from '../../store/playback';
import { useResult } from '../../store/result';

/** Home stands aside from a limit or a folding by less phase than this. */
const BESIDE_HOME = 0.05;

/** The position that a drag has made home, until the linkage for it is final. */
let dragged: Setting | undefined;

export function showAtHome(setting: Setting): void {
  dragged = setting;
}

/** Moves the playhead with each new linkage, so that it stays where it is. Returns a function that stops it. */
export function keepPosition(): () => void {
  const stop = useResult.subscribe((now, earlier) => {
    if (useDesign.getState().arrival === 'replaced') dragged = undefined;
    const [after, before] = [now, earlier].map(selectFourBar);
    if (!after || !before || after === before || useDesign.getState().arrival === 'replaced') return;
    const angle = dragged ? atHome(after, dragged) : samePosition(before, after);
    if (angle !== undefined) usePlayback.setState({ angle, turns: 0 });
    if (now.phase !== 'following') dragged = undefined;
  });
  return () => {
    stop();
    dragged = undefined;
  };
}

function atHome({ cycle }: FourBarCandidate, setting: Setting): number {
  const phase = phaseOf(cycle, setting) ?? 0;
  return Math.abs(nearestTurn(phase, 0)) < BESIDE_HOME ? phase : 0;
}

/** Another form, mode or home is meant to be seen, so only a change of dimensions is made up for. */
function samePosition(before: FourBarCandidate, after: FourBarCandidate): number | undefined {
  const { angle } = usePlayback.getState();
  const resized = JSON.stringify(before.fourBar) !== JSON.stringify(after.fourBar);
  if (angle === 0 || !resized || before.layout !== after.layout || before.name !== after.name)
    return undefined;
  return phaseOf(after.cycle, settingAt(before.cycle, angle));
}
