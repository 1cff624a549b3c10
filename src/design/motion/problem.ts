/* A motion polynomial as a task for a scissor. Its parameter stays in the unit of the normal form. */
import { type Ball, ballAround, intoBall } from '../../geometry/ball';
import { ONE, scaled, times, toPose } from '../../geometry/dual-quaternion';
import { IDENTITY_POSE, moveLine, type Pose } from '../../geometry/pose';
import { angleBetween } from '../../geometry/quaternion';
import { distance, length, scale } from '../../geometry/vector';
import { driveAngleAt } from '../../linkage/gearing';
import type { Factorizer } from '../../motion/factoring/factorizer';
import { familyOf } from '../../motion/factoring/family';
import { inGivenUnits, type NormalForm } from '../../motion/factoring/normal-form';
import { isReal } from '../../motion/factoring/structure/structure';
import { type Chain, evaluateAtPhase } from '../../motion/motion-polynomial';
import type { OpenChain } from '../../motion/open-chain';
import { rotationOf } from '../../motion/rotation-factor';
import type { ScissorProblem } from '../scissor/problem';
import type { Unsolved } from '../solution';
import { layoutOf } from './layout';
import { factorTask } from './read';
import type { MotionTask } from './task';
import { badMotion, escapesOf } from './wording';

/** Places on the tool's path for each joint's turn, from which its ball is found. */
const SAMPLES_PER_TURN = 24;

/** A path this short beside the motion's unit of length is a tool at rest, and gives the task no size. */
const AT_REST = 1e-6;

/** Another chain performs the motion if it is this close at these phases, in radii of the task and radians. */
const [SAME_MOTION, COMPARED_PHASES] = [2e-11, [0.9, 2.7, 4.9]];

export function motionProblem(task: MotionTask): ScissorProblem | Unsolved {
  const factored = factorTask(task);
  if ('outcome' in factored) return factored;
  const { form, factorizer } = factored;
  const escapes = escapesOf(factored, isReal);
  if (escapes || !factorizer) {
    const message = `This motion runs off to infinity at ${escapes}, where its primal part vanishes. Turning joints cannot follow it.`;
    return badMotion(message, 'unbounded');
  }
  if (factorizer.chain.length === 0) {
    return badMotion(
      'This motion stands still: it is a single pose, so there is nothing for a linkage to do.',
    );
  }
  return problemOf(form, factorizer);
}

function problemOf(form: NormalForm, factorizer: Factorizer): ScissorProblem {
  const ball = ballOf(form, factorizer.chain);
  const inBall = (pose: Pose): Pose => ({ ...pose, position: intoBall(ball, pose.position) });
  const missAt = (phase: number, tool: Pose): number => {
    const wanted = inBall(poseAt(form, factorizer.chain, phase));
    return Math.max(
      distance(tool.position, wanted.position),
      angleBetween(tool.quaternion, wanted.quaternion),
    );
  };

  const home = poseAt(form, [], 0);
  const openChain = (chain: Chain): OpenChain | undefined => {
    if (!COMPARED_PHASES.every((phase) => missAt(phase, inBall(poseAt(form, chain, phase))) <= SAME_MOTION))
      return undefined;
    const rotations = chain.flatMap((factor) => {
      const rotation = rotationOf(factor);
      if (!rotation) return [];
      const axis = moveLine(home, { ...rotation.axis, point: scale(rotation.axis.point, form.lengthUnit) });
      return { ...rotation, axis: { ...axis, point: intoBall(ball, axis.point) } };
    });
    return rotations.length === chain.length ? { rotations, tool: inBall(home) } : undefined;
  };
  return {
    ball,
    family: familyOf(factorizer, openChain),
    layout: layoutOf(openChain(factorizer.chain)),
    missAt,
  };
}

/** Factor by factor, which loses no digits where the polynomial would. */
function poseAt(form: NormalForm, chain: Chain, phase: number): Pose {
  const value = chain
    .map((factor) =>
      evaluateAtPhase([scaled(inGivenUnits({ ...form, timeUnit: 1 }, factor), -1), ONE], phase),
    )
    .reduce(times, form.leading);
  return toPose(value) ?? IDENTITY_POSE;
}

function ballOf(form: NormalForm, chain: Chain): Ball {
  const path = chain.flatMap(([re, x, y, z]) =>
    Array.from({ length: SAMPLES_PER_TURN }, (_, step) => {
      const phase = driveAngleAt([re, length([x, y, z])], (2 * Math.PI * step) / SAMPLES_PER_TURN);
      return poseAt(form, chain, phase).position;
    }),
  );
  const ball = ballAround(path);
  return ball.radius > AT_REST * form.lengthUnit ? ball : { ...ball, radius: form.lengthUnit };
}
