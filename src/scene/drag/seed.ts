/* Dragging a scissor's seed joint. It is dragged where it is at this drive angle, and stored at home. */
import type { PointerEvent } from 'react';
import type { Line } from '../../geometry/line';
import { invertPose, moveLine } from '../../geometry/pose';
import { rotate, rotationAbout } from '../../geometry/quaternion';
import { dot, scale, subtract, unit, type Vec3 } from '../../geometry/vector';
import { useDesign } from '../../store/design';
import { setSeed } from '../../store/edits/choices';
import { pause } from '../../store/playback';
import { select } from '../../store/view';
import { viewport } from '../camera/viewport';
import { type ShownSeed, shownSeed } from '../model/seed';
import { angleAround, type Grip, shiftOnSphere, shiftPoint, viewGrip } from './grips';
import { claimPress, trackDrag, useReadout } from './pointer';
import { angleReadout, ruler } from './ruler';

/** On the seed's hinge. During a drag it stays with the pointer, as a spatial scissor's hinge slides along its axis. */
export function seedHandle(): Vec3 | undefined {
  const dragged = useDesign.getState().gesture?.kind === 'seed' && useReadout.getState().readout;
  return dragged ? dragged.at : shownSeed()?.axis.point;
}

/** Without a grip, the seed moves as its layout allows: in the plane, over the sphere, or across the view. */
export function grabSeed(press: PointerEvent, grip?: Grip): void {
  const seed = shownSeed();
  if (!seed || !claimPress(press)) return;
  select({ kind: 'seed', index: 0 });
  pause();
  const { point, direction } = seed.axis;
  const put = (axis: Line): void => setSeed({ axis: moveLine(invertPose(seed.carrier), axis) });
  const { step, position } = ruler();
  trackDrag(press, 'seed', (from, to, snap) => {
    if (grip?.kind === 'arc') {
      const angle = angleAround({ point, direction: grip.direction }, from, to, snap);
      if (angle === undefined) return undefined;
      put({ point, direction: rotate(rotationAbout(grip.direction, angle), direction) });
      return angleReadout(angle, snap, point);
    }
    const moved = shiftSeed(seed, grip, from, to, snap ? step : undefined);
    if (!moved) return undefined;
    put(moved);
    return position(moved.point);
  });
}

function shiftSeed(
  { axis, layout, sphere }: ShownSeed,
  grip: Grip | undefined,
  from: Line,
  to: Line,
  step?: number,
): Line | undefined {
  const { direction } = axis;
  if (sphere) {
    const point = shiftOnSphere(axis.point, sphere, from, to);
    // An axis through the centre keeps pointing outwards, or inwards.
    const sense = Math.sign(dot(subtract(axis.point, sphere.centre), direction));
    return { point, direction: scale(unit(subtract(point, sphere.centre)), sense) };
  }
  const free: Grip =
    layout === 'planar' ? { kind: 'plane', direction, strict: true } : viewGrip(viewport.forward);
  const point = shiftPoint(axis.point, grip ?? free, from, to, step);
  return point && { point, direction };
}
