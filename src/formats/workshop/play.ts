import { hardwareFor } from '../../bodies/parts/hardware';
import { workshopSettings } from '../../design/bodies/workshop';
import { MILLIMETRES_PER_UNIT } from '../../design/design';
import { centroid } from '../../geometry/vector';
import { acrossAtHome } from '../../linkage/linkage';
import { playNeeded, type PlayReport } from '../../linkage/play/play';
import { toRadians } from '../../math/angle';
import type { Machine } from '../machine';

export interface MachinePlay extends PlayReport {
  /** The length of bore that the clearances are reckoned for. */
  readonly hubLength: number;
  /** The fit that the parts have, if there are any. */
  readonly fit?: number;
}

/** A hub is about as long as it is wide. Without bodies it is taken as this share of the linkage's size. */
const USUAL_HUB = 1 / 30;

/** The play that the workshop's errors need, with the hinges where the bodies have them. */
export function playOf({ linkage, bodies, joints, units, workshop }: Machine): MachinePlay {
  const { lengthError, angleError } = workshopSettings(units, workshop);
  const hubLength = bodies ? 2 * bodies.pins[0].radius : USUAL_HUB * acrossAtHome(linkage) || 1;
  const seated = linkage.joints.map((joint, index) => {
    const pin = bodies?.pins[index];
    return pin ? { ...joint, axis: { ...joint.axis, point: centroid([pin.from, pin.to]) } } : joint;
  });
  const report = playNeeded(
    { ...linkage, joints: seated },
    { lengthError, angleError: toRadians(angleError), hubLength },
  );
  const barRadius = bodies && Math.min(...bodies.bars.map(({ radius }) => radius));
  const fit = barRadius && hardwareFor(joints, barRadius, 1 / MILLIMETRES_PER_UNIT[units]).fit;
  return { ...report, hubLength, fit };
}
