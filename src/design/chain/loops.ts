/* The Bennett linkage of a chain of two joints, or the nine 6R loops of a chain of three. */
import type { Pose } from '../../geometry/pose';
import { NO_ROTATION } from '../../geometry/quaternion';
import { subtract, unit, type Vec3 } from '../../geometry/vector';
import { chainPose, type TimedChain } from '../../linkage/chain/timed-chain';
import { varietyOf } from '../../linkage/loop/chain-pairs';
import type { Detail } from '../../linkage/loop/figures';
import { type FactoredLoop, loopCloser, loopsOfMotion } from '../../linkage/loop/loops-of-motion';
import { expandChain } from '../../motion/motion-polynomial';
import { factorOf } from '../../motion/rotation-factor';
import { appraise } from '../poses/loops/candidate';
import type { LoopCandidate } from '../solution';
import type { ChainLoopChoice, Through } from './choice';
import type { ChainProblem } from './problem';

/**
 * The sound loops of a chain, or only the one with the given `orders`. They are checked against the chain's own
 * poses: whether those are the task's is for the caller to know.
 */
export function loopsOfChain(
  { task, ball }: ChainProblem,
  through: Through,
  detail: Detail,
  orders?: ChainLoopChoice['orders'],
): LoopCandidate[] {
  const centred = (point: Vec3): Vec3 => subtract(point, ball.centre);
  const centredPose = (pose: Pose): Pose => ({ ...pose, position: centred(pose.position) });
  const chain: TimedChain = {
    rotations: through.rotations.map(({ axis, root }) => ({
      axis: { point: centred(axis.point), direction: unit(axis.direction) },
      root,
    })),
    tool: centredPose(through.tool),
    phases: through.phases,
  };
  const motion = expandChain(chain.rotations.map(factorOf));
  const roots = chain.rotations.map(({ root }) => root);
  const named = (pair: ChainLoopChoice['orders']): FactoredLoop[] => {
    const linkage = loopCloser(motion, roots, chain.tool)(...pair);
    return linkage ? [{ variety: varietyOf(...pair), orders: pair, linkage }] : [];
  };
  const setting = {
    toWorld: { position: ball.centre, quaternion: NO_ROTATION },
    poses: chain.phases.map((phase) => chainPose(chain, phase)),
    guides: task.kind === 'poses' ? (task.guides ?? []).map(centredPose) : [],
    span: 2 * ball.radius,
    objectRadius: ball.radius / 2,
  };
  return (orders ? named(orders) : loopsOfMotion(motion, roots, chain.tool)).flatMap((loop) => {
    const candidate = appraise(setting, { cubic: undefined, roots, phases: chain.phases }, loop, detail);
    return candidate ? [{ ...candidate, choice: { kind: 'chain-loop', through, orders: loop.orders } }] : [];
  });
}
