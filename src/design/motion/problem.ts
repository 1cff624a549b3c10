/* A motion polynomial, factored, and as a task for a scissor. */
import { type Ball, ballAround, intoBall } from '../../geometry/ball';
import { ONE, scaled, times, toPose } from '../../geometry/dual-quaternion';
import { SPATIAL } from '../../geometry/layout';
import { IDENTITY_POSE, moveLine, type Pose } from '../../geometry/pose';
import { angleBetween } from '../../geometry/quaternion';
import { distance, length, scale } from '../../geometry/vector';
import { driveAngleAt } from '../../linkage/gearing';
import { layoutOf } from '../../linkage/hypercube/layout';
import { type Factoring, factoringOf, quickFactoring } from '../../motion/factoring/cube/factoring';
import { familyOf } from '../../motion/factoring/family';
import { inDoubles, inGivenUnits } from '../../motion/factoring/normal-form';
import { isDoublePole } from '../../motion/factoring/structure/structure';
import { type Chain, evaluateAtPhase } from '../../motion/motion-polynomial';
import type { OpenChain } from '../../motion/open-chain';
import { rotationOf } from '../../motion/rotation-factor';
import type { ScissorProblem } from '../scissor/problem';
import type { Unsolved } from '../solution';
import { coefficientsOf, factorTask } from './read';
import type { MotionTask } from './task';
import { badMotion, escapesOf } from './wording';

/** Places on the tool's path for each joint's turn, from which its ball is found. */
const SAMPLES_PER_TURN = 24;

/** A path this short beside the motion's unit of length is a tool at rest, and gives the task no size. */
const AT_REST = 1e-6;

/** Another chain performs the motion if it is this close at these phases, in radii of the task and radians. */
const [SAME_MOTION, COMPARED_PHASES] = [2e-11, [0.9, 2.7, 4.9]];

export interface MotionProblem {
  readonly factoring: Factoring;
  /** Of a bounded motion only. It is set up on first use, as a loop can do without. */
  readonly scissor: () => ScissorProblem;
}

export function motionProblem(task: MotionTask): MotionProblem | Unsolved {
  const factored = factorTask(task);
  if ('outcome' in factored) return factored;
  const factoring = factoringOf(factored);
  if (!factoring) {
    const message = `This motion runs off to infinity at ${escapesOf(factored, isDoublePole)}, where its primal part has a repeated zero. No chain of hinges and sliders follows it.`;
    return badMotion(message, 'unbounded');
  }
  if (factoring.factorizer.chain.length === 0) {
    return badMotion(
      'This motion stands still: it is a single pose, so there is nothing for a linkage to do.',
    );
  }
  return problemOfFactoring(factoring);
}

/** Quick enough for a drag. Undefined unless the motion is plainly generic. */
export function quickMotionProblem(task: MotionTask): MotionProblem | undefined {
  const coefficients = coefficientsOf(task);
  const factoring = 'outcome' in coefficients ? undefined : quickFactoring(inDoubles(coefficients));
  return factoring && problemOfFactoring(factoring);
}

export function problemOfFactoring(factoring: Factoring): MotionProblem {
  let scissor: ScissorProblem | undefined;
  return { factoring, scissor: () => (scissor ??= scissorProblemOf(factoring)) };
}

/** Its parameter stays in the factoring's unit. */
function scissorProblemOf(factoring: Factoring): ScissorProblem {
  const { factorizer } = factoring;
  const ball = ballOf(factoring, factorizer.chain);
  const inBall = (pose: Pose): Pose => ({ ...pose, position: intoBall(ball, pose.position) });
  const missAt = (phase: number, tool: Pose): number => {
    const wanted = inBall(poseAt(factoring, factorizer.chain, phase));
    return Math.max(
      distance(tool.position, wanted.position),
      angleBetween(tool.quaternion, wanted.quaternion),
    );
  };

  const home = poseAt(factoring, [], 0);
  const openChain = (chain: Chain): OpenChain | undefined => {
    if (
      !COMPARED_PHASES.every((phase) => missAt(phase, inBall(poseAt(factoring, chain, phase))) <= SAME_MOTION)
    )
      return undefined;
    const rotations = chain.flatMap((factor) => {
      const rotation = rotationOf(factor);
      if (!rotation) return [];
      const axis = moveLine(home, {
        ...rotation.axis,
        point: scale(rotation.axis.point, factoring.lengthUnit),
      });
      return { ...rotation, axis: { ...axis, point: intoBall(ball, axis.point) } };
    });
    return rotations.length === chain.length ? { rotations, tool: inBall(home) } : undefined;
  };
  const plain = openChain(factorizer.chain);
  return {
    ball,
    family: familyOf(factorizer, openChain),
    layout: plain ? layoutOf(plain.rotations, plain.tool.position, 1) : SPATIAL,
    missAt,
  };
}

/** Factor by factor, which loses no digits where the polynomial would. */
function poseAt(factoring: Factoring, chain: Chain, phase: number): Pose {
  const value = chain
    .map((factor) =>
      evaluateAtPhase([scaled(inGivenUnits({ ...factoring, timeUnit: 1 }, factor), -1), ONE], phase),
    )
    .reduce(times, factoring.leading);
  return toPose(value) ?? IDENTITY_POSE;
}

function ballOf(factoring: Factoring, chain: Chain): Ball {
  const path = chain.flatMap(([re, x, y, z]) =>
    Array.from({ length: SAMPLES_PER_TURN }, (_, step) => {
      const phase = driveAngleAt([re, length([x, y, z])], (2 * Math.PI * step) / SAMPLES_PER_TURN);
      return poseAt(factoring, chain, phase).position;
    }),
  );
  const ball = ballAround(path);
  return ball.radius > AT_REST * factoring.lengthUnit ? ball : { ...ball, radius: factoring.lengthUnit };
}
