import { describe, expect, it } from 'vitest';
import { distance, length } from '../../../geometry/vector';
import { TURN } from '../../../math/angle';
import { seededRandom } from '../../../math/random';
import { toolTracer } from '../../place';
import { toolMover } from '../rates';
import { publishedLoop, randomSixR, whipping } from '../samples';
import { evenSteps } from '../sampling';
import { arcTable } from './arc-length';
import { demandOf } from './demand';
import { constantSpeedTrajectory, polynomialTrajectory } from './trajectory';

const loop = publishedLoop();

it('divides the path as Table 1 of Huczala, Mair and Postulka (2025), recomputed to more digits', () => {
  const table = arcTable(loop, Math.PI / 3, 1.5 * Math.PI);
  expect(table.length).toBeCloseTo(6.2846473, 6);
  const angles = [
    1.0471976, 1.2432482, 1.4501782, 1.6756712, 1.9327545, 2.250843, 2.7587707, 3.8014277, 4.1870935,
    4.471802, 4.712389,
  ];
  expect(evenSteps(0, table.length, 10).map((arc) => table.angleAt(arc)[0])).toEqual(
    angles.map((angle) => expect.closeTo(angle, 6)),
  );
});

it('measures several turns as a fine polygon does', () => {
  const points = evenSteps(-2, 15, 100_000).map(toolTracer(loop));
  const polygon = points.slice(1).reduce((sum, point, i) => sum + distance(point, points[i]), 0);
  expect(arcTable(loop, -2, 15).length / polygon).toBeCloseTo(1, 7);
});

describe.each([
  { from: 1, to: 4, seconds: 2 },
  { from: 0.3, to: 0.3 + TURN, seconds: 1 },
  { from: 2, to: 2 - 3 * TURN, seconds: 5 },
  { from: -8, to: 7, seconds: 3 },
])('the move %o', (move) => {
  const times = evenSteps(0, move.seconds, 97).slice(1, -1);
  const trajectories = {
    cubic: polynomialTrajectory(move, 'cubic'),
    quintic: polynomialTrajectory(move, 'quintic'),
    constant: constantSpeedTrajectory(move, loop),
  };

  it.each(Object.entries(trajectories))(
    'goes from rest to rest with true derivatives: %s',
    (_, trajectory) => {
      const { at } = trajectory;
      const { speed, acceleration } = demandOf(trajectory, {});
      expect([at(0).angle, at(move.seconds).angle, at(99).angle]).toEqual([move.from, move.to, move.to]);
      expect(Math.hypot(at(0).speed, at(move.seconds).speed)).toBe(0);
      expect(at(1e-6).angle).toBeCloseTo(move.from, 9);
      expect(at(move.seconds - 1e-6).angle).toBeCloseTo(move.to, 9);
      for (const time of times) {
        const [before, now, after] = [time - 1e-6, time, time + 1e-6].map(at);
        expect(Math.abs((after.angle - before.angle) / 2e-6 - now.speed)).toBeLessThan(
          1e-6 * speed.peak.value,
        );
        expect(Math.abs((after.speed - before.speed) / 2e-6 - now.acceleration)).toBeLessThan(
          1e-5 * acceleration.peak.value,
        );
      }
    },
  );

  it("keeps the point's speed between start and stop", () => {
    const { at, cruise } = trajectories.constant;
    expect(cruise.eased).toEqual([]);
    expect(Math.hypot(at(0).acceleration, at(move.seconds).acceleration)).toBe(0);
    for (const { angle, speed } of times.filter((time) => time > cruise.from && time < cruise.to).map(at)) {
      expect((length(toolMover(loop)(angle).velocity) * Math.abs(speed)) / cruise.speed).toBeCloseTo(1, 6);
    }
  });
});

it('has the peaks of the polynomial profiles', () => {
  const peaks = (profile) => {
    const { speed, acceleration } = demandOf(
      polynomialTrajectory({ from: 1, to: 0, seconds: 1 }, profile),
      {},
    );
    return [speed.peak.value, acceleration.peak.value];
  };
  expect(peaks('cubic')).toEqual([expect.closeTo(1.5, 9), expect.closeTo(6, 9)]);
  expect(peaks('quintic')).toEqual([expect.closeTo(15 / 8, 9), expect.closeTo(10 / Math.sqrt(3), 9)]);
});

it.each([1, 30, 1000])(
  'finds peaks and limits as dense samples do, with joints that surge %i times',
  (surge) => {
    const linkage = whipping(randomSixR(seededRandom(surge)), surge, 0.4);
    const move = { from: 1, to: -7, seconds: 3 };
    const trajectory = constantSpeedTrajectory(move, linkage);
    const free = demandOf(trajectory, {});
    const limits = { speed: free.speed.peak.value / 2, acceleration: free.acceleration.peak.value / 3 };
    const demand = demandOf(trajectory, limits);
    const times = evenSteps(0, 3, 30_000);
    for (const quantity of ['speed', 'acceleration']) {
      const { peak, pastLimit } = demand[quantity];
      const sizeAt = (time) => Math.abs(trajectory.at(time)[quantity]);
      expect(sizeAt(peak.time)).toBe(peak.value);
      expect(times.filter((time) => sizeAt(time) > peak.value * (1 + 1e-7))).toEqual([]);
      const marked = (time) => pastLimit.some(({ from, to }) => from <= time && time <= to);
      expect(times.filter((time) => marked(time) !== sizeAt(time) > limits[quantity])).toEqual([]);
    }
    const passes = (seconds) => {
      const { speed, acceleration } = demandOf(
        constantSpeedTrajectory({ ...move, seconds }, linkage),
        limits,
      );
      return speed.pastLimit.length + acceleration.pastLimit.length > 0;
    };
    expect([0.999, 1].map((share) => passes(share * demand.shortestSeconds))).toEqual([true, false]);
  },
);
