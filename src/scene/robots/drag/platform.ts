/* Dragging the platform: it goes as near to the pointer as its branch allows. */
import type { PointerEvent } from 'react';
import { invertPose, movePoint } from '../../../geometry/pose';
import { angleBetween } from '../../../geometry/quaternion';
import { advance, distance, UNIT_AXES, type Vec3 } from '../../../geometry/vector';
import { follow, type Goal } from '../../../robots/kinematics/follow';
import { assemblyOf } from '../../../robots/kinematics/solve';
import { pause } from '../../../store/playback';
import { movable, moveTowards } from '../../../store/robots/edits';
import type { Placed } from '../../../store/robots/placed';
import { viewport } from '../../camera/viewport';
import { angleAround, type Grip, shiftPoint, turnPose, viewGrip } from '../../drag/grips';
import { claimPress, trackDrag } from '../../drag/pointer';
import { angleReadout, rulerAcross } from '../../drag/ruler';

/** The trial move that tells whether a grip is of use, in radians or robot sizes, and the share that must come of it. */
const TRIAL = { step: 0.01, share: 0.15 };

/** The handle, in the platform's frame. */
const heldOf = ({ assembly, handle }: Placed): Vec3 => movePoint(invertPose(assembly.platform), handle);

function turning(placed: Placed, axis: Vec3, angle: number): Goal {
  return {
    kind: 'turn',
    held: heldOf(placed),
    quaternion: turnPose(placed.assembly.platform, axis, angle).quaternion,
  };
}

export function grabPlatform(press: PointerEvent, grip?: Grip): void {
  const start = movable();
  if (!start || !claimPress(press)) return;
  pause();
  const { handle, robot } = start;
  const held =
    grip ?? (robot.planar ? { kind: 'plane', direction: UNIT_AXES[2] } : viewGrip(viewport.forward));
  const { step, position } = rulerAcross(robot.size);
  trackDrag(press, 'pose', (from, to, snap) => {
    if (held.kind === 'arc') {
      const angle = angleAround({ point: handle, direction: held.direction }, from, to, snap);
      if (angle === undefined) return undefined;
      moveTowards(turning(start, held.direction, angle));
      const now = movable() ?? start;
      const turned = angleBetween(start.assembly.platform.quaternion, now.assembly.platform.quaternion);
      return angleReadout(Math.sign(angle) * turned, false, now.handle);
    }
    const wanted = shiftPoint(handle, held, from, to, snap ? step : undefined);
    if (!wanted) return undefined;
    moveTowards({ kind: 'point', held: heldOf(start), to: wanted });
    return position((movable() ?? start).handle);
  });
}

/** Whether the platform gives way at all when it is pulled along an axis of the world, or turned about it. */
export function yields(placed: Placed, kind: Grip['kind'], axis: number): boolean {
  if (kind === 'plane') return false;
  const { robot, assembly, handle } = placed;
  const held = heldOf(placed);
  return [TRIAL.step, -TRIAL.step].some((step) => {
    const goal: Goal =
      kind === 'arc'
        ? turning(placed, UNIT_AXES[axis], step)
        : { kind: 'point', held, to: advance(handle, UNIT_AXES[axis], step * robot.size) };
    const moved =
      assemblyOf(robot, follow(robot, assembly, goal).configuration)?.platform ?? assembly.platform;
    const gained =
      kind === 'arc'
        ? angleBetween(moved.quaternion, assembly.platform.quaternion)
        : distance(movePoint(moved, held), handle) / robot.size;
    return gained > TRIAL.share * TRIAL.step;
  });
}
