import { composePoses, IDENTITY_POSE, type Pose, turnAbout } from '../../geometry/pose';
import type { OpenChain } from '../../motion/open-chain';
import { jointAngle } from '../gearing';

/** An open chain, and when its tool is to be at each target: t = cot(phase / 2), rising from 0 within one turn. */
export interface TimedChain extends OpenChain {
  readonly phases: readonly number[];
}

/** The displacement of each link from home, from the ground to the tool's. */
export function linkDisplacements({ rotations }: OpenChain, phase: number): Pose[] {
  const displacements = [IDENTITY_POSE];
  rotations.forEach(({ axis, root }, joint) => {
    displacements.push(composePoses(displacements[joint], turnAbout(axis, jointAngle(root, phase))));
  });
  return displacements;
}

export function chainPose(chain: OpenChain, phase: number): Pose {
  return composePoses(linkDisplacements(chain, phase)[chain.rotations.length], chain.tool);
}
