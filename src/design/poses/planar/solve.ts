/* Poses in one plane: a four-bar that one crank turns through them has fewer links than anything else. */
import type { PlanarPose } from '../../../four-bar/dyads/plane';
import { HASTY, THOROUGH } from '../../../four-bar/dyads/search';
import { composePoses, invertPose, type Pose } from '../../../geometry/pose';
import {
  invertRotation,
  multiplyQuaternions,
  NO_ROTATION,
  normaliseQuaternion,
} from '../../../geometry/quaternion';
import { dot, scale } from '../../../geometry/vector';
import { toRadians } from '../../../math/angle';
import { finish, type Stepwise } from '../../../math/stepwise';
import type { Design } from '../../design';
import { followDyads } from '../../four-bar-poses/candidate';
import { type PlanarProblem, problemOf } from '../../four-bar-poses/problem';
import { namedFourBar, searchFourBars } from '../../four-bar-poses/solve';
import { stillKept } from '../../kept';
import type { FourBarCandidate, Solution, Solved } from '../../solution';
import type { Trail } from '../../trail';
import { previewPoses } from '../preview';
import { solvePoses } from '../solve';
import type { PosesTask } from '../task';
import { planeNormalOf } from './plane';

/** A four-bar that is nearer to jamming, or more spans across, is offered but gives way to more links. */
const FAIR = { transmission: toRadians(3), across: 50 };

/** Two hinges of one link need so many bar radii between them for their pins and bars. */
const HINGE_ROOM = 3;

function problemInPlane(task: PosesTask, { bodies }: Design): PlanarProblem | undefined {
  const normal = planeNormalOf(task);
  if (!normal) return undefined;
  const plane: Pose = {
    position: scale(normal, dot(normal, task.poses[0].position)),
    quaternion: normaliseQuaternion([-normal[1], normal[0], 0, 1 + normal[2]]) ?? NO_ROTATION,
  };
  const seen = task.poses.map((pose) => composePoses(invertPose(plane), pose));
  const poses = seen.map(({ position: [x, y], quaternion }): PlanarPose => {
    const [, , sine, cosine] = multiplyQuaternions(quaternion, invertRotation(seen[0].quaternion));
    return { position: [x, y], angle: 2 * Math.atan2(sine, cosine) };
  });
  const problem = problemOf(poses, task.poses, plane);
  if ('outcome' in problem) return undefined;
  return { ...problem, needs: { shortestLink: HINGE_ROOM * (bodies?.barRadius ?? 0), bodies: !!bodies } };
}

const meetsAll = ({ passage, fit }: FourBarCandidate): boolean => !!passage?.crank && !passage.defect && !fit;

/** A parallelogram lies flat twice a cycle, but so do the cells of the scissor that would take its place. */
const isFair = ({ passage, figures }: FourBarCandidate, { span }: PlanarProblem): boolean =>
  (!!passage?.level || (passage?.transmission ?? 0) >= FAIR.transmission) &&
  figures.across <= FAIR.across * span;

/** Any poses. Those in no plane, and designs that name another linkage, are left to `solvePoses`. */
export function* solvePosesOrFourBar(task: PosesTask, design: Design): Stepwise<Solution, Solved> {
  const problem = problemInPlane(task, design);
  const choice = stillKept(design)?.choice ?? design.choice;
  if (!problem || (choice && choice.kind !== 'dyads')) return yield* solvePoses(task, design);
  const named = namedFourBar(design, problem);
  if (named && meetsAll(named.chosen)) return named;

  const found = (yield* searchFourBars(problem, THOROUGH)).filter(meetsAll);
  const fair = found.filter((candidate) => isFair(candidate, problem));
  const poor = found.filter((candidate) => !isFair(candidate, problem));
  if (fair.length > 0) return { outcome: 'solved', chosen: fair[0], candidates: [...fair, ...poor] };
  const others = yield* solvePoses(task, design);
  if (others.outcome === 'solved') return { ...others, candidates: [...others.candidates, ...poor] };
  return poor.length > 0 ? { outcome: 'solved', chosen: poor[0], candidates: poor } : others;
}

/** A drag stays with its four-bar while that meets the poses, and with any other linkage that it began with. */
export function previewPosesOrFourBar(task: PosesTask, design: Design, trail: Trail): Solution {
  const problem = !trail.choice || trail.choice.kind === 'dyads' ? problemInPlane(task, design) : undefined;
  const followed = problem && followDyads(trail.choice, problem);
  const chosen =
    followed && meetsAll(followed)
      ? followed
      : problem && finish(searchFourBars(problem, HASTY)).find(meetsAll);
  return chosen ? { outcome: 'solved', chosen, candidates: [] } : previewPoses(task, design, trail);
}
