/* A pair of dyads as a linkage in the world, with the tool frame on the body that they guide. */
import { type Guide, guideOf } from '../../four-bar/dyads/guide';
import { apart, heading, intoWorld, minus, type PlanarPose } from '../../four-bar/dyads/plane';
import { followDyad } from '../../four-bar/dyads/supply';
import { composePoses, invertPose, type Pose, poseDistance } from '../../geometry/pose';
import { angleBetween, rotationAbout } from '../../geometry/quaternion';
import { distance } from '../../geometry/vector';
import { placer, toolPose } from '../../linkage/place';
import type { Choice } from '../choice';
import { fourBarCandidate } from '../four-bar/candidate';
import { objectRadiusOf } from '../poses/task';
import type { FourBarCandidate, PoseFit } from '../solution';
import type { PlanarProblem } from './problem';

/** Relative to the span, or in radians: a four-bar that misses a pose by more is a fit. */
const EXACT = 5e-7;

export function candidateOf(guide: Guide, problem: PlanarProblem): FourBarCandidate | undefined {
  const { pair, fourBar, reached, inputs, modes, sense, cost, defect, astray, crank, transmission } = guide;
  const { plane, poses, targets, span } = problem;
  const lifted = ({ position: [x, y], angle }: PlanarPose): Pose =>
    composePoses(plane, { position: [x, y, 0], quaternion: rotationAbout([0, 0, 1], angle) });
  const [near, far] = pair.map(({ moving }) => intoWorld(poses[0], moving));
  const coupler = lifted({ position: near, angle: heading(minus(far, near)) });
  const settings = inputs.map((input, index) => ({ input, mode: modes[index] }));
  const found = fourBarCandidate(fourBar, {
    ...settings[0],
    backwards: sense < 0,
    tool: composePoses(invertPose(coupler), targets[0]),
    frame: lifted(guide.frame),
    choice: { kind: 'dyads', input: pair[0], output: pair[1] },
    // A stop is known by its place in the list, so the list ends before a pose on the other circuit.
    stops: defect === 'circuit' ? settings.slice(0, astray[0]) : settings,
  });
  if ('outcome' in found) return undefined;

  // Where the linkage itself gets to a pose, it is the linkage that is measured.
  const place = placer(found.linkage);
  const onBody = composePoses(invertPose(lifted(poses[0])), targets[0]);
  const complete = found.stops.length === poses.length;
  if (!complete && !defect) return undefined;
  const taken = reached.map((pose, index) =>
    complete ? toolPose(found.linkage, place(found.stops[index])) : composePoses(lifted(pose), onBody),
  );
  const fit = fitOf(taken, targets);
  const miss = Math.max(...fit.misses.flatMap((each) => [each.distance / span, each.angle]));
  const passage = { defect, astray, crank, level: guide.level, transmission };
  return miss <= EXACT
    ? { ...found, cost, passage, miss: Math.max(miss, found.miss) }
    : { ...found, cost, passage, fit };
}

function fitOf(taken: readonly Pose[], targets: readonly Pose[]): PoseFit {
  const radius = objectRadiusOf(targets);
  const misses = taken.map((pose, index) => ({
    metric: poseDistance(pose, targets[index], radius),
    distance: distance(pose.position, targets[index].position),
    angle: angleBetween(pose.quaternion, targets[index].quaternion),
  }));
  return {
    misses,
    rootMeanSquare: Math.hypot(...misses.map(({ metric }) => metric)) / Math.sqrt(misses.length),
  };
}

/** The four-bar that a choice names, or the one most like it if the poses have moved. */
export function followDyads(
  choice: Choice | undefined,
  problem: PlanarProblem,
): FourBarCandidate | undefined {
  if (choice?.kind !== 'dyads') return undefined;
  const [input, output] = [choice.input, choice.output].map((dyad) => followDyad(dyad, problem));
  const guide = input && output && guideOf([input, output], problem);
  return guide && candidateOf(guide, problem);
}

/** The same, with a fit left exactly as it was saved. */
export function keptDyads(choice: Choice | undefined, problem: PlanarProblem): FourBarCandidate | undefined {
  const guide = choice?.kind === 'dyads' ? guideOf([choice.input, choice.output], problem) : undefined;
  return guide && candidateOf(guide, problem);
}

/** Hinges nearer than this part of the span are the same. */
const SAME_HINGE = 1e-6;

/** Whether two candidates have the same dyads, whichever is the input. */
export function sameDyads(
  { choice: one }: FourBarCandidate,
  { choice: other }: FourBarCandidate,
  span: number,
): boolean {
  if (one.kind !== 'dyads' || other.kind !== 'dyads') return false;
  return [one.input, one.output].every(({ moving }) =>
    [other.input, other.output].some((dyad) => apart(moving, dyad.moving) <= SAME_HINGE * span),
  );
}
