import { describe, expect, it } from 'vitest';
import { composePoses, IDENTITY_POSE, moveLine, poseDistance, turnAbout } from '../../geometry/pose';
import { toPose } from '../../geometry/dual-quaternion';
import { randomPose } from '../../geometry/random-pose';
import { add, cross, length, scale, subtract } from '../../geometry/vector';
import { placer, toolPose } from '../../linkage/place';
import { toRadians } from '../../math/angle';
import { seededRandom } from '../../math/random';
import { evaluateAtPhase } from '../../motion/motion-polynomial';
import { randomFactor } from '../../motion/random-factor';
import { bennettFlip } from '../../motion/bennett-flip';
import { rotationOf } from '../../motion/rotation-factor';
import { finish } from '../../math/stepwise';
import { designFor } from '../design';
import { solve } from '../solve';
import { analyseBennett } from './analyse';
import { motionOfChain, motionOfTool } from './motion';
import { solveBennett } from './solve';

const table = (...rows) => ({ kind: 'bennett', dh: rows.map(([a, alpha, d]) => ({ a, alpha, d })) });
const twice = (one, other) => table(one, other, one, other);
const sine = (degrees) => Math.sin(toRadians(degrees));

function randomAxes(random, size) {
  const [first, second] = [randomFactor(random), randomFactor(random)];
  const [fourth, third] = bennettFlip(first, second);
  const away = randomPose(random, 50 * size);
  return [first, second, third, fourth].map((factor) => {
    const { point, direction } = rotationOf(factor).axis;
    const sense = random() < 0.5 ? -2 : 1;
    return moveLine(away, {
      point: scale(add(point, scale(direction, random())), size),
      direction: scale(direction, sense),
    });
  });
}

const offLine = ({ point }, line) => length(cross(subtract(point, line.point), line.direction));

describe('four axes', () => {
  it.each([1e-3, 1, 1e5])('of a Bennett linkage of size %d give it back, whatever their senses', (size) => {
    const random = seededRandom(3);
    for (let trial = 0; trial < 40; trial++) {
      const axes = randomAxes(random, size);
      const { chosen } = solveBennett({ kind: 'bennett', axes });
      expect(chosen.miss).toBeLessThan(1e-9);
      chosen.linkage.joints.forEach(({ axis }, joint) =>
        expect(offLine(axes[joint], axis)).toBeLessThan(1e-8 * size),
      );
      expect(analyseBennett({ kind: 'bennett', axes }).closes).toBe(true);
    }
  });

  it('of which one was shifted are corrected by no more than that, and then close', () => {
    const random = seededRandom(4);
    for (let trial = 0; trial < 30; trial++) {
      const axes = randomAxes(random, 1);
      axes[trial % 4].point = add(axes[trial % 4].point, [0.003, 0, 0.004]);
      const { closes, changes, corrected } = analyseBennett({ kind: 'bennett', axes });
      expect(closes).toBe(false);
      expect(Math.hypot(...changes.map((change) => change.length))).toBeLessThan(0.0051);
      expect(analyseBennett(corrected).closes).toBe(true);
    }
  });

  it.each([
    ['are parallel', (k) => ({ point: [k, k * k, 0], direction: [0, 0, 1] })],
    ['meet in one point', (k) => ({ point: [1, 2, 3], direction: [k, k * k, 1] })],
    ['meet in one point', (k) => ({ point: [k, k * k, 1], direction: [k, k * k, 1] })],
    ['far from', (k) => ({ point: [k, (k * k) % 3, k % 2], direction: [(k * k) % 5, 1 - k, 1] })],
  ])('are refused when they %s', (cause, axis) => {
    expect(solveBennett({ kind: 'bennett', axes: [0, 1, 2, 3].map(axis) }).message).toContain(cause);
  });
});

describe('a table', () => {
  it.each([
    [30, 50, 30],
    [30, -50, 30],
    [120, 35, -60],
    [-70, -100, 110],
    [40, 140, 40],
  ])('with twists %d, %d and %d closes as it is, and obeys Bennett’s equation', (alpha, beta, opposite) => {
    const [a, b] = [alpha, beta].map((twist) => 80 * Math.abs(sine(twist)));
    const task = table([a, alpha], [b, beta], [a, opposite], [b, beta]);
    const { closes, dh, bennettRatio } = analyseBennett(task);
    expect([closes, bennettRatio]).toEqual([true, expect.closeTo(80, 8)]);
    expect(dh.map((row) => row.a)).toEqual([a, b, a, b].map((side) => expect.closeTo(side, 8)));
    expect(Math.tan(toRadians(dh[0].alpha))).toBeCloseTo(Math.tan(toRadians(alpha)), 8);
    expect(Math.tan(toRadians(dh[1].alpha))).toBeCloseTo(Math.tan(toRadians(beta)), 8);
    expect(analyseBennett({ kind: 'bennett', dh }).closes).toBe(true);
  });

  it('that almost closes gets the nearest that does', () => {
    const task = table([60, 30, 0.2], [100, 55], [60.4, 30], [100, 55.2]);
    const { closes, corrected, changes } = analyseBennett(task);
    const [{ a, alpha }, { a: b, alpha: beta }] = corrected.dh;
    expect([closes, a / sine(alpha)]).toEqual([false, expect.closeTo(b / sine(beta), 10)]);
    expect(changes[0].length).toBeCloseTo(Math.hypot(a - 60, 0.2), 12);

    const cost = (sizes) =>
      task.dh.reduce(
        (sum, row, k) =>
          sum + ((row.a - sizes[k % 2][0]) / 80.1) ** 2 + toRadians(row.alpha - sizes[k % 2][1]) ** 2,
        0,
      );
    const random = seededRandom(1);
    for (let trial = 0; trial < 200; trial++) {
      const [first, twist, next] = [a, alpha, beta].map((value) => value + 0.1 * (random() - 0.5));
      expect(
        cost([
          [first, twist],
          [(first * sine(next)) / sine(twist), next],
        ]),
      ).toBeGreaterThan(
        cost([
          [a, alpha],
          [b, beta],
        ]),
      );
    }
  });

  it.each([
    [twice([60, 40], [60, 40]), 'all alike'],
    [twice([60, 0], [100, 0]), 'Row 1 has no twist'],
    [twice([60, 30], [0, 50]), 'Row 2 has no length'],
    [table([60, 30], [100, 56], [60, 30], [100, 56, 40]), 'row 4 would change by a length of 40'],
  ])('is refused with the row at fault, case %#', (task, cause) => {
    expect(solveBennett(task).message).toContain(cause);
  });
});

it('an open chain’s motion is its joints’ turns, one after the other', () => {
  const joints = [
    { axis: { point: [1, 2, 0], direction: [0, 0, 2] }, root: [0, 1] },
    { axis: { point: [0, 5, 3], direction: [3, 0, 4] }, root: [0.5, 2] },
  ];
  const t = 0.7;
  const expected = joints.reduce(
    (pose, { axis: { point, direction }, root: [re, im] }) =>
      composePoses(
        pose,
        turnAbout({ point, direction: scale(direction, 1 / length(direction)) }, 2 * Math.atan2(im, t - re)),
      ),
    IDENTITY_POSE,
  );
  const { coefficients } = motionOfChain({ kind: 'open-chain', joints });
  expect(poseDistance(toPose(evaluateAtPhase(coefficients, 2 * Math.atan2(1, t))), expected, 1)).toBeLessThan(
    1e-12,
  );
});

it.each([2, 3, 4, 6])('the linkage for an open chain of %d joints has that chain in it', (count) => {
  const random = seededRandom(count);
  for (let trial = 0; trial < 3; trial++) {
    const joints = Array.from({ length: count }, () => rotationOf(randomFactor(random)));
    const { linkage } = finish(solve(designFor({ kind: 'open-chain', joints }))).chosen;
    for (const { axis } of joints)
      expect(Math.min(...linkage.joints.map((joint) => offLine(joint.axis, axis)))).toBeLessThan(1e-8);
  }
});

it('the motion that is sent over is that of the tool frame', () => {
  const { linkage } = solveBennett(twice([60, 30], [100, 55])).chosen;
  const sent = toPose(evaluateAtPhase(motionOfTool(linkage).coefficients, 2));
  expect(poseDistance(sent, toolPose(linkage, placer(linkage)(2)), 100)).toBeLessThan(1e-10);
});
