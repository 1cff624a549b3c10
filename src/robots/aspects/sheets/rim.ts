/* A chart of unit quaternions ends at a rim that is no wall: the platform passes it, and comes back opposite. */
import { norm } from '../../../math/dense/matrix';
import { offsetBetween, systemOf } from '../../kinematics/system';
import type { OperationMode } from '../../model/robot';
import { valuesOf } from '../../model/variables';
import type { Samples } from './samples';
import type { Footing } from './sheet';

const HALVINGS = 30;
/** So many halvings leave the passive part at about a tenth of this. */
const ON_RIM = 1e-3;
/** det A may change by this factor on the way to the rim. */
const STEADY = 2;

export const hasOpenRim = ({ canonical, junction, passive }: OperationMode): boolean =>
  canonical !== undefined && junction === undefined && passive.length > 0;

const isSteady = (a: Footing, b: Footing): boolean =>
  a.detA / b.detA > 1 / STEADY && a.detA / b.detA < STEADY;

/** Where a step from a footing comes back into the section, if it crosses the rim well clear of singularities. */
export function acrossRim(
  { survey, sheet, lattice }: Samples,
  from: Footing,
  step: readonly number[],
): Footing | undefined {
  const system = systemOf(survey.robot, from.mode);
  const { axes, through } = lattice.section;
  function opposite(footing: Footing): Footing | undefined {
    const pose = system.mode.canonical?.({ ...footing, passive: footing.passive.map((part) => -part) }).pose;
    const stays = pose?.every((value, i) => axes.includes(i) || Math.abs(value - through[i]) < ON_RIM);
    return pose && stays ? sheet.at(pose, footing) : undefined;
  }

  let rim = from;
  for (let halving = 1; halving <= HALVINGS; halving++)
    rim =
      sheet.at(
        lattice.shifted(
          rim.pose,
          step.map((way) => way / 2 ** halving),
        ),
        rim,
      ) ?? rim;
  const [beyond, back] = [opposite(rim), opposite(from)];
  if (!beyond || !back || !isSteady(from, rim) || !isSteady(back, beyond)) return undefined;
  const gap = norm(offsetBetween(system, valuesOf(rim), valuesOf({ ...beyond, pose: rim.pose })));
  return gap < ON_RIM && norm(rim.passive) < ON_RIM ? back : undefined;
}
