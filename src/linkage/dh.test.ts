import { describe, expect, it } from 'vitest';
import { composePoses, IDENTITY_POSE, poseDistance } from '../geometry/pose';
import { rotationAbout } from '../geometry/quaternion';
import { seededRandom } from '../math/random';
import { normRoots } from '../motion/factor';
import published from '../motion/published.fixture.json';
import { dhTable } from './dh';
import { jointAngle } from './gearing';
import { loopsOfMotion } from './loop/loops-of-motion';
import { randomLoops } from './loop/random-loops';

/** How far the product of the rows is from the identity. */
function gapOfProduct(rows, jointAngles = rows.map(() => 0)) {
  const steps = rows.flatMap(({ angle, offset, distance, twist }, joint) => [
    { position: [0, 0, offset], quaternion: rotationAbout([0, 0, 1], angle + jointAngles[joint]) },
    { position: [distance, 0, 0], quaternion: rotationAbout([1, 0, 0], twist) },
  ]);
  return poseDistance(steps.reduce(composePoses), IDENTITY_POSE, 1);
}

const loopOf = (axes) => ({ joints: axes.map(([point, direction]) => ({ axis: { point, direction } })) });

describe('Denavit-Hartenberg table', () => {
  it('has the published values for the three angle-symmetric loops of a cubic', () => {
    const { motion, angleSymmetricLoopsAbsoluteDH } = published.cubic;
    const ascending = (values) => values.map(Math.abs).sort((a, b) => a - b);
    const found = loopsOfMotion(motion, normRoots(motion), IDENTITY_POSE)
      .filter(({ variety }) => variety === 'angle-symmetric')
      .map(({ linkage }) => dhTable(linkage))
      .map((rows) => [
        rows.map((r) => r.distance),
        rows.map((r) => r.offset),
        rows.map((r) => Math.cos(r.twist)),
      ])
      .map((columns) => columns.flatMap(ascending));
    for (const { distances, offsets, cosines } of angleSymmetricLoopsAbsoluteDH) {
      const expected = [distances, offsets, cosines].flatMap(ascending);
      const gaps = found.map((values) =>
        Math.max(...values.map((value, i) => Math.abs(value - expected[i]))),
      );
      expect(Math.min(...gaps)).toBeLessThan(1e-11);
    }
  });

  it('multiplies to the identity at home and in motion', () => {
    const random = seededRandom(2);
    for (const { linkage } of [2, 3, 3].flatMap((degree) => randomLoops(random, degree))) {
      for (const drive of [0, 1, 4]) {
        const angles = linkage.joints.map(({ gearing }) => jointAngle(gearing, drive));
        expect(gapOfProduct(dhTable(linkage), angles)).toBeLessThan(1e-9);
      }
    }
  });

  it('shows Bennett’s conditions', () => {
    const rows = dhTable(randomLoops(seededRandom(3), 2)[0].linkage);
    const ratios = rows.map(({ distance, twist }) => Math.abs(distance / Math.sin(twist)));
    for (const ratio of ratios) expect(ratio).toBeCloseTo(ratios[0], 10);
    for (const { offset } of rows) expect(offset).toBeCloseTo(0, 10);
  });

  it('is right where neighbouring axes are parallel, opposed, meeting or the same', () => {
    const rows = dhTable(
      loopOf([
        [
          [0, 0, 0],
          [0, 0, 1],
        ],
        [
          [3, 4, 2],
          [0, 0, 1],
        ],
        [
          [3, 6, 1],
          [0, 0, -1],
        ],
        [
          [9, 6, 5],
          [1, 0, 0],
        ],
        [
          [7, 6, 5],
          [1, 0, 0],
        ],
        [
          [1, 2, 3],
          [0, 1, 0],
        ],
      ]),
    );
    expect(rows.map(({ distance }) => distance)).toEqual(
      [5, 2, 0, 0, 2, 1].map((x) => expect.closeTo(x, 12)),
    );
    expect(rows.map(({ twist }) => Math.abs(twist) / Math.PI)).toEqual(
      [0, 1, 0.5, 0, 0.5, 0.5].map((x) => expect.closeTo(x, 12)),
    );
    expect(gapOfProduct(rows)).toBeLessThan(1e-12);
  });
});
