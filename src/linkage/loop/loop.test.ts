import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { toPose } from '../../geometry/dual-quaternion';
import { pointAlong } from '../../geometry/line';
import { IDENTITY_POSE, poseDistance } from '../../geometry/pose';
import { centroid, cross, distance, scale, subtract } from '../../geometry/vector';
import { TURN } from '../../math/angle';
import { seededRandom } from '../../math/random';
import { normRoots } from '../../motion/factor';
import { evaluateAtPhase } from '../../motion/motion-polynomial';
import published from '../../motion/published.fixture.json';
import { motionOf } from '../algebra';
import { rootOrders } from '../../motion/root-orders';
import { closureError } from '../closure';
import { driveAngleAt, jointAngle, jointRate, peakRate } from '../gearing';
import { loopsOfMotion } from './loops-of-motion';
import { cycleAngles, placedAxes, placer, toolPose } from '../place';
import { randomLoops } from './random-loops';
import { singularityMargin } from './singularity';

const random = seededRandom(1);
const loops = [2, 2, 2, 3, 3, 3]
  .flatMap((degree) => randomLoops(random, degree))
  .map(({ linkage }) => linkage);

describe('loops of a motion', () => {
  it('makes the published numbers of loops from the fifteen pairs of a cubic’s factorizations', () => {
    const { motion, loops: expected } = published.cubic;
    const varieties = loopsOfMotion(motion, normRoots(motion), IDENTITY_POSE).map(({ variety }) => variety);
    const count = (name) => varieties.filter((variety) => variety === name).length;
    const pairs = (rootOrders(3).length * 5) / 2;
    expect({
      trivial: pairs - varieties.length,
      doubleBennett: count('double Bennett'),
      angleSymmetric: count('angle-symmetric'),
    }).toEqual(expected);
  });

  it('stays closed, and moves its tool by its motion polynomial', () => {
    for (const loop of loops) {
      for (const angle of [-1, 0, 0.7, Math.PI, 5, TURN, 9]) {
        const placement = placer(loop)(angle);
        expect(closureError(loop, placement, angle, 1)).toBeLessThan(1e-10);
        const expected = toPose(evaluateAtPhase(motionOf(loop), angle));
        expect(poseDistance(toolPose(loop, placement), expected, 1)).toBeLessThan(1e-10);
      }
    }
  });

  it('seats the hinges where no slide shortens the squared bars', () => {
    const energy = (points) =>
      points.reduce((sum, p, i) => sum + distance(p, points[(i + 1) % points.length]) ** 2, 0);
    for (const { joints } of loops) {
      const points = joints.map(({ axis }) => axis.point);
      joints.forEach(({ axis }, index) => {
        for (const slide of [-1e-3, 1e-3]) {
          expect(energy(points.with(index, pointAlong(axis, slide)))).toBeGreaterThan(energy(points));
        }
      });
    }
  });
});

describe('gearing', () => {
  const gearing = [1.5, 0.2];

  it('rises steadily through any number of turns, and can be inverted', () => {
    const angles = Array.from({ length: 401 }, (_, step) => ((step - 200) * TURN) / 100);
    const turned = angles.map((angle) => jointAngle(gearing, angle));
    expect(turned).toEqual(turned.toSorted((a, b) => a - b));
    expect(turned.at(-1) - turned[0]).toBeCloseTo(4 * TURN, 9);
    turned.forEach((angle, step) => expect(driveAngleAt(gearing, angle)).toBeCloseTo(angles[step], 9));
  });

  it('has the rate and the peak rate that differences give', () => {
    const angles = Array.from({ length: 20_000 }, (_, step) => (step * TURN) / 20_000);
    const slope = (angle) => (jointAngle(gearing, angle + 1e-6) - jointAngle(gearing, angle - 1e-6)) / 2e-6;
    for (const angle of [0.1, 1.2, 4]) expect(jointRate(gearing, angle)).toBeCloseTo(slope(angle), 5);
    expect(peakRate(gearing)).toBeCloseTo(Math.max(...angles.map(slope)), 3);
  });

  it('samples a cycle so that no joint jumps', () => {
    for (const loop of loops) {
      const angles = [...cycleAngles(loop, 12), TURN];
      const steps = loop.joints.flatMap(({ gearing: own }) =>
        angles.slice(1).map((angle, i) => jointAngle(own, angle) - jointAngle(own, angles[i])),
      );
      expect(Math.max(...steps)).toBeLessThan(TURN / 12 + 1e-5);
    }
  });
});

describe('singularity margin', () => {
  it('agrees with the singular values of the Jacobian', () => {
    for (const loop of loops) {
      const axes = placedAxes(loop, placer(loop)(2));
      const centre = centroid(axes.map(({ point }) => point));
      const radius = Math.max(...axes.map(({ point }) => distance(point, centre)));
      const screws = axes.map(({ point, direction }) => [
        ...direction,
        ...scale(cross(subtract(point, centre), direction), 1 / radius),
      ]);
      const values = new SingularValueDecomposition(new Matrix(screws).transpose()).diagonal;
      expect(values.at(-1)).toBeLessThan(1e-9);
      const order = values.length - 1;
      const rms = Math.hypot(...values) / Math.sqrt(order);
      const expected = values.slice(0, order).reduce((product, value) => (product * value) / rms, 1);
      const rates = loop.joints.map(({ gearing }) => jointRate(gearing, 2));
      expect(singularityMargin(axes, rates)).toBeCloseTo(expected, 7);
    }
  });

  it('is zero for six parallel axes, which have three degrees of freedom', () => {
    const axes = [0, 1, 2, 3, 4, 5].map((k) => ({
      point: [Math.cos(k), Math.sin(k), 0],
      direction: [0, 0, 1],
    }));
    expect(singularityMargin(axes, [1, 1, 1, 1, 1, 1])).toBeLessThan(1e-12);
  });
});
