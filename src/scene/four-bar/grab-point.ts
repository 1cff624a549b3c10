/* What a press on a four-bar's joint or coupler point does. */
import type { PointerEvent } from 'react';
import { couplerPointOf, linksOf, settingOf } from '../../design/four-bar/dimensions';
import { COUPLER_POINT, reshaped } from '../../design/four-bar/reshape';
import { candidateOf } from '../../design/four-bar/solve';
import type { FourBarTask } from '../../design/four-bar/task';
import type { FourBarCandidate } from '../../design/solution';
import { positionAtPhase } from '../../four-bar/cycle/cycle';
import { LINK_NAMES } from '../../four-bar/four-bar';
import type { Line } from '../../geometry/line';
import { invertPose, movePoint } from '../../geometry/pose';
import { rotate } from '../../geometry/quaternion';
import type { Vec3 } from '../../geometry/vector';
import { useDesign } from '../../store/design';
import { changeTask } from '../../store/edits/lines';
import { selectFourBar } from '../../store/four-bar/four-bar';
import { pause, usePlayback } from '../../store/playback';
import { useResult } from '../../store/result';
import { viewport } from '../camera/viewport';
import { type Grip, shiftOnSphere, shiftPoint, viewGrip } from '../drag/grips';
import { claimPress, trackDrag } from '../drag/pointer';
import { ruler } from '../drag/ruler';
import { shownTool } from '../drive/grab-tool';
import { shownHinge, shownLinkage } from '../model/placed';
import { showAtHome } from './keep-position';

export const shownPoint = (handle: number): Vec3 | undefined =>
  handle === COUPLER_POINT ? shownTool() : shownHinge(handle);

export function grabPoint(press: PointerEvent, handle: number): void {
  const { task } = useDesign.getState().design;
  const candidate = selectFourBar(useResult.getState());
  // Bodies move a hinge along its axis, off the plane or sphere in which the links are measured.
  const point = handle === COUPLER_POINT ? shownTool() : shownLinkage()?.axes[handle].point;
  if (task.kind !== 'four-bar' || !candidate || !point || !claimPress(press)) return;
  pause();
  const { angle } = usePlayback.getState();
  const position = positionAtPhase(candidate.cycle, angle);
  const { step, length } = ruler();
  const shift = shifter(candidate, point);
  trackDrag(
    press,
    'point',
    (from, to, snap) => {
      const at = shift(from, to, snap ? step : undefined);
      const changed = at && reshaped(task, position, handle, movePoint(invertPose(candidate.frame), at));
      // A joint on top of its neighbour, or all four in a row, would leave nothing to drag on with.
      if (!changed || 'outcome' in candidateOf(changed)) return undefined;
      const home = settingOf(changed);
      if (handle !== COUPLER_POINT && home.input !== undefined) showAtHome({ ...home, input: home.input });
      changeTask('four-bar', () => changed);
      return { text: readoutOf(changed, handle, length), at };
    },
    () => usePlayback.setState({ angle }),
  );
}

type Shift = (from: Line, to: Line, step?: number) => Vec3 | undefined;

function shifter({ fourBar, frame }: FourBarCandidate, point: Vec3): Shift {
  if (fourBar.form === 'spherical') {
    const sphere = { centre: movePoint(frame, [0, 0, -fourBar.radius]), radius: fourBar.radius };
    return (from, to) => shiftOnSphere(point, sphere, from, to);
  }
  const grip: Grip =
    fourBar.form === 'rssr'
      ? viewGrip(viewport.forward)
      : { kind: 'plane', direction: rotate(frame.quaternion, [0, 0, 1]), strict: true };
  return (from, to, step) => shiftPoint(point, grip, from, to, step);
}

function readoutOf(task: FourBarTask, handle: number, length: (length: number) => string): string {
  const { form, lengths } = task;
  if (handle === COUPLER_POINT) {
    const [along, left] = couplerPointOf(task).map(length);
    return form === 'rssr' ? `${along} along` : `${along} along, ${left} left`;
  }
  const links = [(handle + 3) % 4, handle].filter((link) => linksOf(task).includes(link));
  return links.map((link) => `${LINK_NAMES[link]} ${length(lengths[link])}`).join(', ');
}
