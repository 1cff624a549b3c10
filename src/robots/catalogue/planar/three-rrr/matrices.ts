/* The 3-RRR's velocity equation A (ẋ, ẏ, φ̇) = B α̇, in Chablat and Wenger's scale. */
import {
  across,
  along,
  apart,
  intoWorld,
  leftOf,
  middleOf,
  minus,
  plus,
  type Point,
  scaled,
} from '../../../../four-bar/dyads/plane';
import type { Vec3 } from '../../../../geometry/vector';
import { determinant } from '../../../../math/dense/lu';
import { conditionOf } from '../../../kinematics/condition';
import { inverseKinematics } from '../../../kinematics/solve';
import type { Configuration } from '../../../model/robot';
import type { Fact, Mark, Study } from '../../../model/study';
import { type Assembled, planarPoseOf } from '../legs/assemble';
import { lifted } from '../legs/draw';
import type { Leg } from '../legs/leg';
import { crossings, pairsOf } from '../solver/hold';
import { bendOf, forceRow } from './triangles';

/** Lines that meet this many sizes away are not drawn that far. */
const IN_SIGHT = 4;

interface Velocities {
  readonly a: readonly Vec3[];
  /** The diagonal of B. */
  readonly b: readonly number[];
  readonly tips: readonly Point[];
}

function velocitiesAt(
  legs: readonly Leg[],
  { kneesAt }: Assembled,
  configuration: Configuration,
): Velocities {
  const [pose, knees] = [planarPoseOf(configuration.pose), kneesAt(configuration)];
  const tips = legs.map(({ platform }) => intoWorld(pose, platform.anchor));
  return {
    a: tips.map((tip, i) => forceRow(knees[i], tip, pose.position)),
    b: tips.map((tip, i) => bendOf(legs[i].base.anchor, knees[i], tip)),
    tips,
  };
}

/** Where the lines of the distal links cross, two by two. At a parallel singularity these are one point, or none. */
function meetingOf({ a, tips }: Velocities, size: number): { facts: Fact[]; marks: Mark[] } {
  const ways = a.map(([x, y]) => scaled([x, y], 1 / Math.hypot(x, y)));
  const lines = tips.map((centre, i) => ({ centre, normal: leftOf(ways[i]) }));
  const corners = pairsOf(lines).flatMap(([first, second]) => crossings(first, second));
  const seen = corners.filter((corner) => apart(corner, middleOf(tips)) < IN_SIGHT * size);
  const marks: Mark[] = tips.map((tip, leg) => {
    const reaches = [-size, size / 2, ...seen.map((corner) => along(minus(corner, tip), ways[leg]))];
    const ends = [Math.min(...reaches), Math.max(...reaches)].map((reach) =>
      plus(tip, scaled(ways[leg], reach)),
    );
    return {
      shape: 'curve',
      name: 'Distal lines',
      colour: leg,
      dashed: true,
      points: ends.map((end) => lifted(end)),
    };
  });
  marks.push({
    shape: 'points',
    name: 'Where they cross',
    colour: 'warning',
    points: seen.map((at) => lifted(at)),
  });
  if (corners.length === 0)
    return { facts: [{ label: 'The distal links meet', value: 'At infinity' }], marks };
  const centre = middleOf(corners);
  const miss = Math.max(...tips.map((tip, i) => Math.abs(across(ways[i], minus(centre, tip)))));
  return {
    facts: [
      { label: 'Middle of the distal lines’ crossings', value: centre, quantity: 'length' },
      { label: 'The lines miss it by', value: miss, quantity: 'length' },
    ],
    marks,
  };
}

export const matricesStudy = (legs: readonly Leg[], assembled: Assembled): Study => ({
  id: 'matrices',
  name: 'Matrices A and B',
  summary:
    'Where the lines of the three distal links meet in one point, det A is zero and the platform turns about it.',
  run({ configuration }) {
    const velocities = velocitiesAt(legs, assembled, configuration);
    const { a, b } = velocities;
    const { facts, marks } = meetingOf(velocities, assembled.robot.size);
    return {
      facts: [
        { label: 'det A', value: determinant(a) },
        { label: 'Diagonal of B', value: b },
        { label: 'Singularity', value: conditionOf(assembled.robot, configuration).singularity ?? 'none' },
        ...facts,
      ],
      formulas: [
        { label: 'Velocities', latex: 'A\\,(\\dot x, \\dot y, \\dot\\varphi)^T = B\\,\\dot\\alpha' },
      ],
      tables: [
        {
          title: 'Rows of A and B',
          columns: ['Leg', 'A: x', 'A: y', 'A: angle', 'B'].map((label) => ({ label })),
          rows: a.map((row, leg) => [leg + 1, ...row, b[leg]]),
        },
      ],
      marks,
    };
  },
});

export const workingModesStudy = (legs: readonly Leg[], assembled: Assembled): Study => ({
  id: 'working-modes',
  name: 'Working modes',
  summary:
    'The eight ways to hold this pose, named by the signs of B. A pose is singular in some and not in others.',
  run({ configuration: { pose } }) {
    const { solutions } = inverseKinematics(assembled.robot, 0, pose);
    return {
      facts: [{ label: 'Ways to hold the pose', value: solutions.length }],
      tables: [
        {
          title: 'Working modes',
          columns: [
            { label: 'Mode' },
            ...assembled.robot.inputs.map(({ label, quantity }) => ({ label, quantity })),
            { label: 'det A' },
          ],
          rows: solutions.map((solution) => [
            solution.workingMode,
            ...solution.inputs,
            determinant(velocitiesAt(legs, assembled, solution).a),
          ]),
          configurations: solutions,
        },
      ],
    };
  },
});
