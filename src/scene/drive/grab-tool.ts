/* Dragging the tool turns the drive. It is playback: the design and its history stay as they are. */
import type { PointerEvent } from 'react';
import type { Vec3 } from '../../geometry/vector';
import { toolDragger } from '../../linkage/drive/drag';
import { toolPose } from '../../linkage/place';
import { toDegrees } from '../../math/angle';
import { pause, scrubTo, usePlayback } from '../../store/playback';
import { viewport } from '../camera/viewport';
import { claimPress, followPointer, useReadout } from '../drag/pointer';
import { cached } from '../model/cached';
import { shownLinkage } from '../model/placed';

const draggerOf = cached(toolDragger);

export function shownTool(): Vec3 | undefined {
  const placed = shownLinkage();
  return placed && toolPose(placed.linkage, placed.placement).position;
}

export function grabTool(press: PointerEvent): void {
  const tool = shownTool();
  const start = tool && viewport.project(tool);
  if (!start || !claimPress(press)) return;
  pause();
  const before = usePlayback.getState().angle;

  function move({ clientX, clientY }: globalThis.PointerEvent): void {
    const placed = shownLinkage();
    if (!start || !placed) return;
    // The grip stands beside the tool, which must not jump to the pointer.
    const ray = viewport.rayThrough([start[0] + clientX - press.clientX, start[1] + clientY - press.clientY]);
    scrubTo(draggerOf(placed.linkage)(ray, placed.angle));
    const [at, degrees] = [shownTool(), toDegrees(usePlayback.getState().angle)];
    useReadout.setState({ readout: at && { text: `Drive at ${degrees.toFixed(1)}°`, at } });
  }

  const end = (): void => useReadout.setState({ readout: undefined });
  followPointer(press, {
    move,
    end,
    cancel() {
      scrubTo(before);
      end();
    },
  });
}
