/* The inverse problem as the paper sees it: the coupler's triangle placed on three lines. */
import type { Line } from '../../../../geometry/line';
import { fromRollPitchYaw } from '../../../../geometry/orientation';
import { moveLine, type Pose } from '../../../../geometry/pose';
import { cross, dot, length, scale, unit } from '../../../../geometry/vector';
import { toRadians } from '../../../../math/angle';
import { solveLinear } from '../../../../math/dense/lu';
import type { Assemblies } from '../../../kinematics/assembly';
import { inverseKinematics } from '../../../kinematics/solve';
import type { Robot } from '../../../model/robot';
import type { NumberSetting } from '../../../model/setting';
import type { Mark, Report, Study } from '../../../model/study';
import { columnsOf, facet, pointIn, pointSettings } from '../legs/reporting';
import { lineMarks, RANK_LOST, vectorAt } from '../legs/wrenches';
import { hingesAt } from '../tripod/tripod';
import { stackInverse } from './inverse';
import { layoutOf, pairName, sizeOf, type Stack } from './modules';

/** Near the pose of the paper's example, which has all eight solutions. Its position is in the robot's size. */
const EXAMPLE = { position: [-0.46, -0.21, 1.22], degrees: [-46.4, 6.7, 44.7] } as const;

const ANGLES: readonly NumberSetting[] = ['Roll', 'Pitch', 'Yaw'].map((label, i) => ({
  kind: 'number',
  quantity: 'angle',
  name: label.toLowerCase(),
  label,
  group: "Effector's orientation",
  initial: toRadians(EXAMPLE.degrees[i]),
}));

/** Where the two planes of each ball meet. There is no line where its hinges are parallel. */
export function ballLines(stack: Stack, effector: Pose): (Line | undefined)[] {
  const heads = hingesAt(stack.effector).map((hinge) => moveLine(effector, hinge));
  return hingesAt(stack.base).map((foot, i) => {
    const along = cross(foot.direction, heads[i].direction);
    if (length(along) < RANK_LOST) return undefined;
    const planes = [foot, heads[i], { point: effector.position, direction: unit(along) }];
    const point = solveLinear(
      planes.map(({ direction }) => direction),
      planes.map((plane) => dot(plane.point, plane.direction)),
    );
    return point && { point: vectorAt(point, 0), direction: unit(along) };
  });
}

function report(stack: Stack, effector: Pose, { solutions }: Assemblies): Report {
  const { selfMotion } = stackInverse(stack, effector);
  const heads = hingesAt(stack.effector).map((hinge) => moveLine(effector, hinge).point);
  const reach = 1.5 * sizeOf(stack) + length(effector.position);
  const couplers = solutions.map((solution): Mark => {
    const { balls } = layoutOf(stack, solution).lower;
    return {
      name: pairName(solution.mode),
      colour: solution.mode,
      shape: 'curve',
      points: [...balls, balls[0]],
    };
  });
  const none =
    'None: the coupler does not fit on the three lines. Tilt the effector, or bring it nearer the axis.';
  return {
    facts: [
      { label: 'Solutions', value: selfMotion ? `Infinitely many. ${selfMotion}` : solutions.length || none },
    ],
    tables: [
      {
        title: selfMotion ? 'Samples of the leg lengths' : 'Leg lengths',
        columns: [{ label: 'Mode pair' }, ...columnsOf('p1, p2, p3, q1, q2, q3', 'length')],
        rows: solutions.map(({ mode, inputs }) => [pairName(mode), ...inputs]),
        configurations: solutions,
      },
    ],
    marks: [
      { name: 'Effector', colour: 'accent', ...facet(heads) },
      ...lineMarks(
        "The balls' lines",
        'muted',
        ballLines(stack, effector).filter((line) => line !== undefined),
        reach,
      ),
      ...couplers,
    ],
  };
}

export const shownInverseStudy = (stack: Stack, robotOf: () => Robot): Study => ({
  id: 'inverse',
  name: 'Ways to hold this pose',
  summary:
    'With the effector held, each ball is confined to a line. The coupler fits on the three in up to eight ways, two for each pair of modes.',
  run: ({ configuration }) =>
    report(
      stack,
      layoutOf(stack, configuration).effector,
      inverseKinematics(robotOf(), configuration.mode, configuration.pose),
    ),
});

export const typedInverseStudy = (stack: Stack, robotOf: () => Robot): Study => ({
  id: 'typed-inverse',
  name: 'Reach a typed pose',
  summary: 'Type a pose of the effector, and click one of the sets of leg lengths that reach it.',
  standing: true,
  settings: [...pointSettings("Effector's position", scale(EXAMPLE.position, sizeOf(stack))), ...ANGLES],
  run({ configuration: { mode, pose }, numbers }) {
    const quaternion = fromRollPitchYaw([numbers.roll, numbers.pitch, numbers.yaw]);
    const effector: Pose = { position: pointIn(numbers), quaternion };
    return report(stack, effector, inverseKinematics(robotOf(), mode, pose, effector));
  },
});
