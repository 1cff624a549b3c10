import { describe, expect, test } from 'vitest';
import { toRadians } from '../../math/angle';
import { seededRandom } from '../../math/random';
import { finish } from '../../math/stepwise';
import { dyadsThrough } from './burmester';
import { type Chart, chartOf } from './chart';
import { type Dyad, isHinged, worstGap } from './dyad';
import { guideOf } from './guide';
import type { Pair } from './pair';
import { apart, intoWorld, inverted, type PlanarPose, plus, type Point, scaled, towards } from './plane';
import { couplerPose, randomSample } from './samples';
import { searchGuides, HASTY } from './search';

const chart = (poses: readonly PlanarPose[]) => chartOf(poses) as Chart;
const solve = (poses: readonly PlanarPose[]) => dyadsThrough(chart(poses), 8);
const typed = (rows: number[][]) =>
  rows.map(([x, y, degrees]): PlanarPose => ({ position: [x, y], angle: toRadians(degrees) }));
const missOf = (dyads: readonly Dyad[], type: string, moving: Point) =>
  Math.min(
    ...dyads.filter(isHinged).map((dyad) => (dyad.type === type ? apart(dyad.moving, moving) : Infinity)),
  );

describe('five poses', () => {
  test.each(['RR', 'PR'] as const)('give back the dyads of random linkages with an %s output', (output) => {
    const random = seededRandom(3);
    for (let round = 0; round < 100; round++) {
      const { poses, pair } = randomSample(random, 5, output);
      const { isolated, family } = solve(poses);
      expect(family).toEqual([]);
      expect([2, 4]).toContain(isolated.length);
      for (const { type, moving } of pair) expect(missOf(isolated, type, moving)).toBeLessThan(1e-6);
      for (const dyad of isolated) expect(worstGap(dyad, poses)).toBeLessThan(1e-7);
    }
  });

  test.each([
    [1e-9, 0],
    [1e9, 0],
    [1, 1e6],
  ])('at scale %d, %d from the origin', (scale, far) => {
    const random = seededRandom(4);
    for (let round = 0; round < 20; round++) {
      const { poses, pair } = randomSample(random, 5, round % 2 ? 'RR' : 'PR');
      const moved = poses.map(({ position, angle }) => ({
        position: plus(scaled(position, scale), [far, -far]),
        angle,
      }));
      for (const { type, moving } of pair)
        expect(missOf(solve(moved).isolated, type, scaled(moving, scale)) / scale).toBeLessThan(1e-4);
    }
  });

  test('a slider survives rounding to eight decimals, and is a swivel when the motion is inverted', () => {
    const random = seededRandom(5);
    const round = (value: number) => Number(value.toFixed(8));
    for (let count = 0; count < 50; count++) {
      const { poses, pair } = randomSample(random, 5, 'PR');
      const rounded = poses.map(({ position: [x, y], angle }): PlanarPose => ({
        position: [round(x), round(y)],
        angle: round(angle),
      }));
      expect(missOf(solve(rounded).isolated, 'PR', pair[1].moving)).toBeLessThan(1e-2);
      const swivel = solve(poses.map(inverted)).isolated.find((dyad) => dyad.type === 'RP');
      expect(apart(swivel!.fixed, pair[1].moving)).toBeLessThan(1e-6);
    }
  });

  test('half turns and equal orientations lose no dyad', () => {
    for (const degrees of [
      [0, 180, 90, -90, 45],
      [0, 0, 180, 180, 30],
      [10, 10, 10, 50, 80],
      [0, 0, 0, 180, 180],
    ]) {
      const poses = degrees.map((turn, k) => {
        const angle = toRadians(turn);
        return { angle, position: intoWorld({ position: scaled(towards(k * k + 1), 2), angle }, [-1, -3]) };
      });
      const { isolated, family } = solve(poses);
      expect(missOf([...isolated, ...family], 'RR', [1, 3])).toBeLessThan(1e-6);
      for (const dyad of [...isolated, ...family]) expect(worstGap(dyad, poses)).toBeLessThan(1e-8);
    }
  });

  test('a trammel has one crank and a circle of sliders', () => {
    const poses = [0.1, 0.5, 0.8, 1.3, 2].map((angle): PlanarPose => ({
      position: [2 * Math.cos(angle), 0],
      angle: -angle,
    }));
    const { isolated, family } = solve(poses);
    expect(isolated).toHaveLength(1);
    expect(missOf(isolated, 'RR', [-1, 0])).toBeLessThan(1e-8);
    expect(family.length).toBeGreaterThan(10);
    for (const dyad of family) expect(dyad.type === 'PR' && apart(dyad.moving, [-1, 0])).toBeCloseTo(1, 8);
  });

  test('four about one pivot leave a family, and four unturned ones nothing', () => {
    const pivoted = solve(
      typed([
        [0, 0, 0],
        [0, 0, 20],
        [0, 0, 50],
        [0, 0, 90],
        [3, 1, 10],
      ]),
    );
    expect(pivoted.family.length).toBeGreaterThan(4);
    expect(
      solve(
        typed([
          [0, 0, 0],
          [1, 0, 0],
          [3, 1, 0],
          [2, 5, 0],
          [3, 3, 40],
        ]),
      ),
    ).toEqual({ isolated: [], family: [] });
  });

  test('pure shifts and pure turns are named', () => {
    expect(
      chartOf(
        typed([
          [0, 0, 5],
          [1, 0, 365],
          [1, 2, 5],
        ]),
      ),
    ).toBe('translation');
    expect(
      chartOf(
        typed([
          [2, 1, 0],
          [1, 2, 90],
          [0, 1, 180],
        ]),
      ),
    ).toBe('one-pivot');
  });
});

describe('defects', () => {
  function judge(lengths: number[], degrees: number[], modes = [1, 1, 1, 1]) {
    const [input, coupler, output, ground] = lengths;
    const pair: Pair = [
      { type: 'RR', fixed: [0, 0], moving: [0, 0], radius: input },
      { type: 'RR', fixed: [ground, 0], moving: [coupler, 0], radius: output },
    ];
    return guideOf(pair, {
      poses: degrees.map((angle, k) => couplerPose(lengths, toRadians(angle), modes[k])),
      span: 1,
    })!;
  }

  test('of a crank', () => {
    const lengths = [1, 3, 3, 4];
    expect(judge(lengths, [300, 10, 100, 200])).toMatchObject({ crank: true, sense: 1, astray: [] });
    expect(judge(lengths, [300, 10, 100, 200]).transmission).toBeCloseTo(Math.PI / 3, 12);
    expect(judge(lengths, [200, 100, 10, 300]).defect).toBeUndefined();
    expect(judge(lengths, [0, 100, 50, 200]).defect).toBe('order');
    expect(judge(lengths, [0, 50, 100, 200], [1, 1, -1, 1])).toMatchObject({
      defect: 'circuit',
      astray: [2],
    });
  });

  test('of a rocker', () => {
    expect(judge([3, 3, 1, 4], [35, 45, 55, 65]).defect).toBeUndefined();
    expect(judge([3, 3, 1, 4], [35, 45, 55, 65], [1, 1, 1, -1])).toMatchObject({
      defect: 'branch',
      astray: [3],
    });
    expect(judge([3, 3, 1, 4], [35, 45, -55, 65])).toMatchObject({ defect: 'circuit', astray: [2] });
    expect(judge([3, 2, 2, 4], [-40, -10, 20, 50]).defect).toBeUndefined();
    expect(judge([3, 2, 2, 4], [20, 50, -40, -10]).defect).toBe('order');
    expect(judge([2, 5, 2, 3], [120, 170, 200, 240]).defect).toBeUndefined();
  });
});

test.each([3, 4, 5, 8])('%d poses of a crank-rocker get a sound four-bar that meets them', (count) => {
  const { poses } = randomSample(seededRandom(count), count, 'RR');
  const [best] = finish(searchGuides({ poses, span: 2, chart: chart(poses) }, HASTY));
  expect(best.defect).toBeUndefined();
  expect(best.miss).toBeLessThan(1e-8);
});
