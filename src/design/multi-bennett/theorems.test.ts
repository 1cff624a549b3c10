/* Frischauf, Pfurner, Scharler and Schröcker (2022): its example, and its theorems on random input. */
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { minus, ONE, scaled, times, toPose } from '../../geometry/dual-quaternion';
import { composePoses, poseDistance } from '../../geometry/pose';
import { cross, distance, dot, length, subtract, unit } from '../../geometry/vector';
import { dhTable } from '../../linkage/dh';
import { acrossAtHome } from '../../linkage/linkage';
import { placedAxes, placer, toolPose } from '../../linkage/place';
import {
  alignedAngles,
  alignedConfigurations,
  bennettRatioMeter,
  withAngle,
} from '../../linkage/ungeared/two-motors';
import { toDegrees, toRadians, TURN } from '../../math/angle';
import { seededRandom } from '../../math/random';
import { finish } from '../../math/stepwise';
import { rotationOf } from '../../motion/rotation-factor';
import { designFor } from '../design';
import { solve } from '../solve';
import { analyseMultiBennett } from './analyse';
import published from './published.fixture.json';
import { randomMultiBennett } from './random-task';

const PAPER = {
  kind: 'multi-bennett',
  h: published.input.h,
  m: published.input.m,
  n: published.input.nPrimal,
};
const chosenFor = (task) => finish(solve(designFor(task))).chosen;
const productAt = (chain, values) =>
  chain.map((h, i) => minus(scaled(ONE, values[i % 2]), h)).reduce((a, b) => times(a, b));

/** How far some axes are from having one common normal: 0 if they do. */
function misalignment(axes) {
  const normal = unit(cross(axes[0].direction, axes[1].direction));
  const across = cross(normal, axes[1].direction);
  const place = dot(subtract(axes[1].point, axes[0].point), across) / dot(axes[0].direction, across);
  const foot = axes[0].point.map((x, i) => x + place * axes[0].direction[i]);
  const size = Math.max(...axes.map(({ point }) => distance(point, foot)));
  return Math.max(
    ...axes.flatMap(({ point, direction }) => [
      Math.abs(dot(direction, normal)),
      Math.abs(dot(subtract(point, foot), cross(direction, normal))) / size,
    ]),
  );
}

/** The least singular value of the axes that no motor turns: 0 where the motors do not hold the loop. */
function hold(linkage) {
  const [size, origin] = [acrossAtHome(linkage), linkage.joints[0].axis.point];
  const rows = linkage.joints
    .filter((_, joint) => joint !== linkage.drive && joint !== linkage.secondDrive)
    .map(({ axis: { point, direction } }) => [
      ...direction,
      ...cross(subtract(point, origin), direction).map((x) => x / size),
    ]);
  return Math.min(...new SingularValueDecomposition(new Matrix(rows)).diagonal);
}

describe('Example 3.8', () => {
  const { l, n, nPrime, mPrime, lPrime, hPrime, absoluteDH } = published.expected;
  const analysis = analyseMultiBennett(PAPER);
  const closeTo = (values) => values.map((value) => expect.closeTo(value, -Math.log10(published.tolerance)));

  it('has the printed factors, exactly', () => {
    const printed = [
      [PAPER.h, l, PAPER.m, n],
      [nPrime, mPrime, lPrime, hPrime],
    ];
    expect(analysis.exactFactorizations).toEqual(printed.map((chain) => chain.map((h) => h.map(String))));
    expect(analysis.factorizations).toEqual(printed);
  });

  it('has the recomputed DH parameters', () => {
    expect(analysis.dh.map(({ a }) => a)).toEqual(closeTo(absoluteDH.distances));
    expect(analysis.dh.map(({ d }) => d)).toEqual(closeTo(absoluteDH.offsets));
    expect(analysis.dh.map(({ alpha }) => Math.abs(Math.cos(toRadians(alpha))))).toEqual(
      closeTo(absoluteDH.cosines),
    );
  });

  it('is singular where it is given, and gets a home that its motors hold', () => {
    expect(analysis.aligned.map(({ s }) => s)).toEqual([null, null, ...closeTo([0, 0])]);
    const { choice, linkage } = chosenFor(PAPER);
    expect(choice.home).toEqual([0, 90]);
    expect(hold(linkage)).toBeGreaterThan(0.01);
  });
});

describe.each(Array.from({ length: 25 }, (_, seed) => seed))('random input %i', (seed) => {
  const random = seededRandom(seed);
  const task = randomMultiBennett(random);
  const { linkage, choice } = chosenFor(task);
  const size = acrossAtHome(linkage);
  const axesAt = (angles) => placedAxes(linkage, placer(linkage)(...angles));
  const ofMotor = (axes, motor) => axes.filter((_, joint) => joint % 2 === motor);
  const anywhere = [TURN * random(), TURN * random()];

  it('has two factorizations of one motion, which the tool performs (Theorem 3.7)', () => {
    const [first, second] = analyseMultiBennett(task).factorizations;
    const displacementAt = (angles) => {
      const [t, s] = [first[0], second[0]].map((h, motor) => {
        const [re, im] = rotationOf(h).root;
        return re + im / Math.tan((angles[motor] + toRadians(choice.home[motor])) / 2);
      });
      const poses = [productAt(first, [t, s]), productAt(second, [s, t])].map(toPose);
      expect(poseDistance(...poses, size)).toBeLessThan(1e-9 * size);
      return poses[0];
    };
    const [from, to] = [[0.4, 0.9], anywhere].map((angles) => {
      const { position, quaternion } = displacementAt(angles);
      const back = { position: [0, 0, 0], quaternion: quaternion.map((x, i) => (i < 3 ? -x : x)) };
      const tool = toolPose(linkage, placer(linkage)(...angles));
      return composePoses(back, { ...tool, position: subtract(tool.position, position) });
    });
    expect(poseDistance(from, to, size)).toBeLessThan(1e-9 * size);
    expect(hold(linkage)).toBeGreaterThan(1e-6);
  });

  it('aligns all eight axes in four configurations (Theorem 4.1)', () => {
    const aligned = alignedConfigurations(linkage);
    expect(new Set(aligned.map(String)).size).toBe(4);
    for (const angles of aligned) expect(misalignment(axesAt(angles))).toBeLessThan(1e-8);
  });

  it('has no offsets, and equal opposite distances and angles (Theorem 4.2)', () => {
    const rows = dhTable(linkage);
    rows.forEach(({ offset, distance: a, twist }, joint) => {
      const opposite = rows[(joint + 4) % 8];
      expect(Math.abs(offset)).toBeLessThan(1e-8 * size);
      expect(Math.abs(a - opposite.distance)).toBeLessThan(1e-9 * size);
      expect(Math.abs(Math.sin(twist - opposite.twist))).toBeLessThan(1e-9);
    });
  });

  it.each([0, 1])(
    'aligns the Bennett linkage of motor %i at two fixed angles only (Theorem 4.3)',
    (motor) => {
      const missAt = (angle) => misalignment(ofMotor(axesAt(withAngle(anywhere, motor, angle)), motor));
      for (const angle of alignedAngles(linkage, motor)) {
        expect(missAt(angle)).toBeLessThan(1e-8);
        for (const off of [0.1, 0.8, 1.6, 2.4, 3]) expect(missAt(angle + off)).toBeGreaterThan(1e-4);
      }
    },
  );

  it.each([0, 1])('leaves a Bennett linkage that moves as the 8R does, with motor %i locked', (motor) => {
    const lock = { parameter: 'ts'[motor], angle: toDegrees(anywhere[motor]) + choice.home[motor] };
    const bennett = chosenFor({ ...task, lock });
    expect(bennett).toMatchObject({ kind: 'loop', name: 'Bennett linkage' });
    const placement = placer(bennett.linkage)(anywhere[1 - motor]);
    const whole = toolPose(linkage, placer(linkage)(...anywhere));
    expect(poseDistance(toolPose(bennett.linkage, placement), whole, size)).toBeLessThan(1e-9 * size);

    const moving = ofMotor(axesAt(anywhere), 1 - motor);
    placedAxes(bennett.linkage, placement).forEach(({ point }, joint) => {
      const axis = moving[motor === 1 ? joint : 3 - joint];
      expect(length(cross(subtract(point, axis.point), axis.direction))).toBeLessThan(1e-9 * size);
    });
    const ratio = Math.abs(bennettRatioMeter(linkage, 1 - motor)(anywhere[motor]));
    for (const row of dhTable(bennett.linkage))
      expect(Math.abs(Math.sin(row.twist)) / row.distance / ratio).toBeCloseTo(1, 6);
  });
});
