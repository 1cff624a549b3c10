/* What a press on a pose or a hinge does. */
import type { PointerEvent } from 'react';
import { hingePlace } from '../../bodies/stations';
import { spanOf } from '../../design/poses/task';
import { pointAlong } from '../../geometry/line';
import { toDegrees } from '../../math/angle';
import { fixHinge } from '../../store/edits/choices';
import { useDesign } from '../../store/design';
import { pause } from '../../store/playback';
import { type PoseList, posesOf, setPose } from '../../store/edits/poses';
import { select } from '../../store/view';
import { shownLinkage } from '../placed';
import { roundStep, snapTo } from '../round';
import { angleAround, type Grip, shiftPose, slideAlong, turnPose } from './grips';
import { claimPress, trackDrag } from './pointer';

/** Snapping divides the poses' span into at least this many steps. */
const STEPS_ACROSS = 25;

/** The design's length step, and a way to show lengths to a tenth of it or finer. */
function ruler(): { step: number; units: string; show: (length: number) => string } {
  const { design } = useDesign.getState();
  const { units } = design;
  const step = roundStep(spanOf(posesOf(design, 'pose')) / STEPS_ACROSS);
  const decimals = Math.min(Math.max(1 - Math.floor(Math.log10(step)), 0), 20);
  return { step, units, show: (length) => length.toFixed(decimals) };
}

export function grabPose(press: PointerEvent, list: PoseList, index: number, grip: Grip): void {
  const pose = posesOf(useDesign.getState().design, list).at(index);
  if (!pose || !claimPress(press)) return;
  select({ kind: list, index });
  const { step, units, show } = ruler();
  trackDrag(press, list, (from, to, snap) => {
    if (grip.kind === 'arc') {
      const angle = angleAround({ point: pose.position, direction: grip.direction }, from, to, snap);
      if (angle === undefined) return undefined;
      setPose(list, index, turnPose(pose, grip.direction, angle));
      return { text: `${toDegrees(angle).toFixed(snap ? 0 : 1)}°`, at: pose.position };
    }
    const moved = shiftPose(pose, grip, from, to, snap ? step : undefined);
    if (!moved) return undefined;
    setPose(list, index, moved);
    return { text: `${moved.position.map(show).join(', ')} ${units}`, at: moved.position };
  });
}

export function grabHinge(press: PointerEvent, joint: number): void {
  const placed = shownLinkage();
  if (!placed?.axes[joint] || !claimPress(press)) return;
  select({ kind: 'hinge', index: joint });
  if (!placed.build) return;
  pause();
  const [axis, start] = [placed.axes[joint], hingePlace(placed.build.stations, joint)];
  const { step, units, show } = ruler();
  trackDrag(press, 'hinge', (from, to, snap) => {
    const slide = slideAlong({ point: placed.hinges[joint], direction: axis.direction }, from, to);
    if (slide === undefined) return undefined;
    const place = snap ? snapTo(start + slide, step) : start + slide;
    fixHinge(joint, place);
    return { text: `${show(place)} ${units} along the axis`, at: pointAlong(axis, place) };
  });
}
