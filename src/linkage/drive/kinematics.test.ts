import { describe, expect, it } from 'vitest';
import { poseDistance } from '../../geometry/pose';
import { invertRotation, multiplyQuaternions } from '../../geometry/quaternion';
import { inCube, randomPose } from '../../geometry/random-pose';
import { distance, length, scale, subtract, UNIT_AXES } from '../../geometry/vector';
import { anglesRoundTurn, TURN } from '../../math/angle';
import { seededRandom } from '../../math/random';
import { driveAngleAt, jointRate, peakRate } from '../gearing';
import { measureLoop } from '../loop/figures';
import { placer, toolPose, toolTracer } from '../place';
import { marginSeries } from './margin';
import { nearestDriveAngle } from './nearest';
import { jointAcceleration } from './joint-motion';
import { toolMover, withToolAt } from './rates';
import { publishedLoop, randomSixR, whipping } from './samples';
import { jointSeries, speedSeries } from './series';

const poseAt = (linkage, angle) => toolPose(linkage, placer(linkage)(angle));
const ball = (radius) => UNIT_AXES.flatMap((axis) => [scale(axis, radius), scale(axis, -radius)]);
const STEP = 1e-6;
const slopeOf = (f, at) => scale(subtract(f(at + STEP), f(at - STEP)), 0.5 / STEP);

describe('the published example', () => {
  const loop = publishedLoop();
  // Equation (22) of Huczala, Mair and Postulka (2025). p + εq shifts by -2 q p* / |p|².
  const [p, q] = [
    [-3, -15, 1.7320508075689, -1.7320508075689],
    [-12.1243556529821, 3.4641016151378, 2, -7],
  ];
  const norm = Math.hypot(...p);
  const pose = {
    position: scale(multiplyQuaternions(q, invertRotation(p)), -2 / norm ** 2),
    quaternion: p.map((part) => part / norm),
  };

  it.each([0, -1, 1, 7])('has its pose at 60° and %i turns', (turns) => {
    expect(poseDistance(poseAt(loop, Math.PI / 3 + turns * TURN), pose, 1)).toBeLessThan(1e-11);
    expect(poseDistance(toolMover(loop)(Math.PI / 3 + turns * TURN), pose, 1)).toBeLessThan(1e-11);
  });

  it('has 60° at its pose', () => {
    expect(nearestDriveAngle(loop, ball(1))(pose).angle).toBeCloseTo(Math.PI / 3, 11);
  });
});

it('gives rates that agree with finite differences, on every link', () => {
  const random = seededRandom(1);
  for (let trial = 0; trial < 60; trial++) {
    const linkage = withToolAt(randomSixR(random), { link: trial % 6, position: inCube(random) });
    const [move, angle] = [toolMover(linkage), 30 * random() - 15];
    const { velocity, acceleration, spin, quaternion } = move(angle);
    const near = (found, expected) =>
      expect(distance(found, expected)).toBeLessThan(1e-6 * (1 + length(expected)));
    near(velocity, slopeOf(toolTracer(linkage), angle));
    near(
      acceleration,
      slopeOf((at) => move(at).velocity, angle),
    );
    near(
      spin,
      slopeOf((at) => scale(multiplyQuaternions(move(at).quaternion, invertRotation(quaternion)), 2), angle),
    );
    const { gearing } = linkage.joints[trial % 6];
    near(
      [jointAcceleration(gearing, angle), 0, 0],
      slopeOf((at) => [jointRate(gearing, at), 0, 0], angle),
    );
  }
});

describe.each([
  ['runs evenly', 1, 0],
  ['whips at half a turn', 1e4, 0],
  ['whips at t = ∞', 1e-4, 0],
  ['whips in between', 1e3, 0.7],
])('inverse kinematics of a loop that %s', (_, surge, shift) => {
  const random = seededRandom(2);
  const loops = Array.from({ length: 6 }, () => whipping(randomSixR(random), surge, shift));

  it('is never beaten by dense samples, for poses or points', () => {
    for (const loop of loops) {
      const angles = anglesRoundTurn(3000).map((turn) => driveAngleAt(loop.joints[0].gearing, turn));
      const dense = angles.map(placer(loop)).map((placement) => toolPose(loop, placement));
      const [toPose, toPoint] = [nearestDriveAngle(loop, ball(0.7)), nearestDriveAngle(loop)];
      for (let trial = 0; trial < 25; trial++) {
        const target = randomPose(random, 3);
        for (const [nearest, radius] of [
          [toPose(target), 0.7],
          [toPoint(target), 0],
        ]) {
          expect(nearest.distance).toBeCloseTo(poseDistance(poseAt(loop, nearest.angle), target, radius), 8);
          const sampled = Math.min(...dense.map((pose) => poseDistance(pose, target, radius)));
          expect(nearest.distance).toBeLessThanOrEqual(sampled + 1e-9);
        }
      }
    }
  });

  it('finds the poses of its own motion, also next to home', () => {
    for (const loop of loops) {
      const nearest = nearestDriveAngle(loop, ball(0.7));
      for (const turn of [0, 1e-9, -1e-9, 1e-3, -1e-3, 1, 2, Math.PI, 5]) {
        const found = nearest(poseAt(loop, driveAngleAt(loop.joints[0].gearing, turn)));
        expect(found.distance).toBeLessThan(1e-8);
        expect(found.angle >= 0 && found.angle < TURN).toBe(true);
      }
    }
  });
});

it('answers for a tool that stands still', () => {
  const still = withToolAt(publishedLoop(), { link: 1, position: [2, 0, 0] });
  expect(nearestDriveAngle(still)({ position: [2, 3, 4] }).distance).toBeCloseTo(5, 12);
  expect(Math.max(...speedSeries(still).values)).toBeLessThan(1e-12);
});

describe('series', () => {
  const loop = publishedLoop();

  it('group the joints that turn alike, and span the cycle', () => {
    const { angles, curves } = jointSeries(loop, 'angle');
    expect(curves.map(({ joints }) => joints)).toEqual([
      [0, 3],
      [1, 4],
      [2, 5],
    ]);
    expect([angles[0], angles.at(-1)]).toEqual([0, TURN]);
    expect(curves.map(({ values }) => values.at(-1))).toEqual([TURN, TURN, TURN]);
  });

  it('show the top speed of a joint that whips', () => {
    for (const { gearing, values } of jointSeries(whipping(loop, 1000, 0.3), 'speed').curves) {
      expect(Math.max(...values) / peakRate(gearing)).toBeCloseTo(1, 2);
    }
  });

  it("follow a point's speed between their samples", () => {
    const point = { link: 4, position: [1, 2, 3] };
    const { angles, values } = speedSeries(loop, point);
    const trace = toolTracer(withToolAt(loop, point));
    angles.slice(1).forEach((end, i) => {
      const miss = length(slopeOf(trace, (angles[i] + end) / 2)) - (values[i] + values[i + 1]) / 2;
      expect(Math.abs(miss)).toBeLessThan(3e-3 * Math.max(...values));
    });
  });

  it('reach the least margin of a loop', () => {
    const other = randomSixR(seededRandom(5));
    expect(Math.min(...marginSeries(other).values)).toBeCloseTo(measureLoop(other, 1, 'fine').margin, 6);
  });
});
