import { describe, expect, test } from 'vitest';
import { randomSample } from '../../four-bar/dyads/samples';
import { composePoses, type Pose, poseDistance } from '../../geometry/pose';
import { rotationAbout } from '../../geometry/quaternion';
import { unit } from '../../geometry/vector';
import { placer, toolPose } from '../../linkage/place';
import { toDegrees } from '../../math/angle';
import { seededRandom } from '../../math/random';
import { finish } from '../../math/stepwise';
import { previewAxes, solveAxes } from '../axes';
import { type Design, designFor, designSchema } from '../design';
import { POSES_FOUR_BARS } from '../gallery/four-bars/poses';
import { keepResult } from '../kept';
import type { FourBarCandidate, Solved } from '../solution';
import { analysePlanarPoses, type PlanarPosesAnalysis } from './analyse';
import { type PlanarPosesTask, poseOfRow, type PoseRow } from './task';

const taskOf = (poses: readonly PoseRow[]): PlanarPosesTask => ({ kind: 'four-bar-poses', poses });
const solved = (design: Design) =>
  finish(solveAxes(design)) as Solved & { chosen: FourBarCandidate; candidates: FourBarCandidate[] };
const sampled = (seed: number, count: number, output: 'RR' | 'PR' = 'RR') =>
  randomSample(seededRandom(seed), count, output).poses.map(({ position, angle }): PoseRow => [
    ...position,
    toDegrees(angle),
  ]);
const FIVE = (POSES_FOUR_BARS[0].design.task as PlanarPosesTask).poses;

function expectToVisit({ linkage, stops }: FourBarCandidate, poses: readonly Pose[]) {
  expect(stops).toHaveLength(poses.length);
  expect(stops).toEqual(stops.toSorted((a, b) => a - b));
  for (const [k, pose] of poses.entries())
    expect(poseDistance(toolPose(linkage, placer(linkage)(stops[k])), pose, 1)).toBeLessThan(1e-7);
}

describe('planar poses', () => {
  test('rank sound four-bars first, and those visit the poses in order', () => {
    const { candidates } = solved(designFor(taskOf(FIVE)));
    expect(candidates.map(({ passage }) => passage?.defect)).toEqual([
      ...Array(4).fill(undefined),
      'branch',
      'circuit',
    ]);
    for (const candidate of candidates.slice(0, 4)) expectToVisit(candidate, FIVE.map(poseOfRow));
  });

  test('of a slider-crank give it back, and do when rounded to four decimals', () => {
    const poses = sampled(1, 5, 'PR');
    const sliderCrank = (rows: PoseRow[]) =>
      solved(designFor(taskOf(rows))).candidates.find(
        ({ name, passage }) => name === 'slider-crank' && passage?.crank && !passage.defect,
      )!;
    expectToVisit(sliderCrank(poses), poses.map(poseOfRow));
    const rounded = poses.map((row) => row.map((part) => Number(part.toFixed(4))) as unknown as PoseRow);
    expect(sliderCrank(rounded).fit?.rootMeanSquare).toBeLessThan(1e-3);
  });

  test('beyond five are fitted, and a picked or saved fit stays as it is', () => {
    const design = designFor(taskOf(sampled(2, 7).map(([x, y, turn], k) => [x + 0.01 * (k % 3), y, turn])));
    const solution = solved(design);
    expect(solution.chosen.fit?.rootMeanSquare).toBeLessThan(0.01);
    const saved = designSchema.parse(JSON.parse(JSON.stringify(keepResult(design, solution))));
    expect(solved(saved).chosen.linkage).toEqual(solution.chosen.linkage);
    const { choice, linkage } = solution.candidates.at(-1)!;
    expect((previewAxes(design, { choice }) as Solved).chosen.linkage).toEqual(linkage);
  });

  test('keep their four-bar through a drag', () => {
    const picked = solved(designFor(taskOf(FIVE))).candidates[2];
    const moved = FIVE.with(0, [FIVE[0][0] + 0.1, FIVE[0][1], FIVE[0][2]]);
    const { chosen } = previewAxes(designFor(taskOf(moved)), { choice: picked.choice }) as Solved;
    expect(chosen.figures.across / picked.figures.across).toBeCloseTo(1, 1);
    expectToVisit(chosen as FourBarCandidate, moved.map(poseOfRow));
  });

  test.each<[string, PoseRow[]]>([
    [
      'too-few-poses',
      [
        [0, 0, 0],
        [1, 0, 10],
      ],
    ],
    ['repeated-pose', [...FIVE.slice(0, 4), [1, 80, 360]]],
    ['pure-turn', [0, 20, 50, 90, 180].map((turn) => [3, 4, turn])],
    ['pure-shift', FIVE.map(([x, y]) => [x, y, 30])],
  ])('name the cause %s', (cause, poses) => {
    expect(solved(designFor(taskOf(poses)))).toMatchObject({ outcome: 'unsolved', cause });
  });

  test('that shift all the way round a circle get a parallelogram as plain poses too', () => {
    const poses = [0, 1, 2.3, 3.5, 5].map((angle) => ({
      position: [40 * Math.cos(angle), 7, 40 * Math.sin(angle)],
      quaternion: [0, 0, 0, 1],
    }));
    const { chosen } = finish(solveAxes(designFor({ kind: 'poses', poses })));
    expect([chosen.kind, chosen.stops.length, chosen.passage.defect]).toEqual(['four-bar', 5, undefined]);
    expect(chosen.miss).toBeLessThan(1e-9);
  });

  test('that shift round a circle have a family of parallelograms', () => {
    const poses: PoseRow[] = [
      [5, 0, 7],
      [4, 3, 7],
      [3, 4, 7],
      [0, 5, 7],
      [-3, 4, 7],
    ];
    const { solutions, family } = analysePlanarPoses(taskOf(poses)) as PlanarPosesAnalysis;
    expect(solutions).toBe('family');
    for (const dyad of family!) expect(dyad.type === 'RR' && dyad.radius).toBeCloseTo(5, 9);
    expectToVisit(solved(designFor(taskOf(poses))).chosen, poses.map(poseOfRow));
  });
});

describe('poses in space', () => {
  const askew: Pose = { position: [7, -3, 5], quaternion: rotationAbout(unit([1, 2, -1]), 2) };
  const held: Pose = { position: [0, 0, 0], quaternion: rotationAbout(unit([3, 1, 1]), 1) };
  const inSpace = (rows: readonly PoseRow[]) =>
    rows.map((row) => composePoses(askew, composePoses(poseOfRow(row), held)));

  test.each([4, 5, 7])('get a crank-driven four-bar if %d of them lie in a plane', (count) => {
    const poses = inSpace(sampled(count, count));
    const { chosen } = solved(designFor({ kind: 'poses', poses }));
    expect(chosen).toMatchObject({ kind: 'four-bar', passage: { crank: true } });
    expectToVisit(chosen, poses);
  });
});
