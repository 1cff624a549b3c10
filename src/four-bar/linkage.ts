import { composePoses, IDENTITY_POSE, type Pose } from '../geometry/pose';
import { NO_ROTATION } from '../geometry/quaternion';
import { DIRECT } from '../linkage/gearing';
import type { JointLaw } from '../linkage/laws/law';
import type { Joint, Linkage } from '../linkage/linkage';
import { type Cycle, positionAtPhase } from './cycle/cycle';

const LINKS = ['ground', 'input', 'coupler', 'output'];

/**
 * A single loop in the four-bar's own frame, with `tool` given in the coupler's. The last joint leads from the output
 * to the ground, so its value is minus the output's, but for an RSSR, whose output counts the other way already.
 */
export function linkageOf(cycle: Cycle, tool: Pose = IDENTITY_POSE): Linkage {
  const { points, directions, coupler } = positionAtPhase(cycle, 0);
  const { form } = cycle.fourBar;
  const sliders = form === 'double-slider' ? [0, 3] : form === 'slider-crank' ? [3] : [];
  const joints = cycle.laws.map((law, index): Joint => ({
    id: `j${index + 1}`,
    links: [index, (index + 1) % LINKS.length],
    axis: { point: points[index], direction: directions[index] },
    gearing: DIRECT,
    law: index === 3 ? reversed(law) : law,
    ...(sliders.includes(index) && { slides: true }),
    ...(form === 'rssr' && (index === 1 || index === 2) && { ball: NO_ROTATION }),
  }));
  return { links: LINKS, joints, ground: 0, drive: 0, tool: { link: 2, pose: composePoses(coupler, tool) } };
}

const reversed = (law: JointLaw): JointLaw =>
  law.kind === 'waves' ? { ...law, weights: law.weights.map((weight) => -weight) } : law;
