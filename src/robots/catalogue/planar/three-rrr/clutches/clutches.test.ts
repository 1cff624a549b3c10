/* Published values are from Jha, "Contributions to the performance analysis of parallel robots" (2016), recomputed. */
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../../../math/random';
import { askAtHome as ask, fact, gapBetween, rowsOf } from '../../../../control/samples';
import { sampleRobot } from '../../../samples';
import { conditioningOf, navaroTriangles, stanceAt } from '../actuation';
import { NAVARO } from '../navaro';
import { scheduleOf } from './schedule';

const navaro = sampleRobot(NAVARO);

const expectNear = (found: unknown, expected: readonly number[], tolerance: number) =>
  expect(gapBetween(found, expected)).toBeLessThanOrEqual(tolerance);

describe('the NaVARo', () => {
  test('the path’s plots start and end at the published conditioning', () => {
    const report = ask(navaro, 'actuation-path', {
      path: `0, 0, 60\n0.03, -0.02, ${(0.3 * 180) / Math.PI}`,
      steps: 20,
    });
    const curves = report.plots?.flatMap((plot) => plot.curves) ?? [];
    const at = (end: number) =>
      ['ttt', 'ttd', 'tdt', 'tdd', 'dtt', 'dtd', 'ddt', 'ddd'].map((mode) =>
        curves.find(({ label }) => label === mode)?.values.at(end),
      );
    expectNear(at(0), [0.988116, 0.784808, 0.784808, 0.747251, 0.784808, 0.747251, 0.747251, 0.948683], 1e-5);
    expectNear(
      at(-1),
      [0.851345, 0.096353, 0.100384, 0.363091, 0.212106, 0.060546, 0.055284, 0.945366],
      1e-5,
    );
    expect(fact(report, 'Switches')).toBe(0);
  });

  test('a switch is made at rest, and its offsets join the two modes’ angles', () => {
    const report = ask(navaro, 'actuation-path', { steps: 60 });
    const [time, from, to, ...offsets] = rowsOf(report, 'Switches')[1];
    const rows = rowsOf(report, 'Move');
    const [before, after] = rows.filter((row) => Math.abs(Number(row[0]) - Number(time)) < 1e-12);
    expect([before[1], after[1]]).toEqual([from, to]);
    expectNear(
      [...before.slice(8), ...after.slice(8)],
      Array.from({ length: 12 }, () => 0),
      1e-9,
    );
    expectNear(
      offsets,
      [5, 6, 7].map((at) => Number(after[at]) - Number(before[at])),
      1e-12,
    );
    const triangles = navaroTriangles({ baseSide: 0.7, platformSide: 0.35, link: 0.21 });
    for (const [, mode, x, y, angle] of rows) {
      const stance = stanceAt(triangles, { position: [Number(x), Number(y)], angle: Number(angle) });
      expect(stance && conditioningOf(stance, String(mode))).toBeGreaterThan(0.1);
    }
    expect(fact(ask(navaro, 'actuation-path', { steps: 60, usable: 0.97 }), 'No mode')).toMatch(
      /from .* to .* %/,
    );
  });

  test('no choice of modes has fewer switches, by trying them all', () => {
    const random = seededRandom(5);
    for (let trial = 0; trial < 40; trial++) {
      const rated = Array.from({ length: 6 }, () => [0, 1, 2].map(() => random() - 0.05));
      const holds = (mode: number, step: number) =>
        rated[step][mode] * rated[step + 1][mode] > 0 &&
        [0, 1].every((k) => Math.abs(rated[step + k][mode]) >= 0.2);
      const counts = Array.from({ length: 3 ** 5 }, (_, code) =>
        Array.from(code.toString(3).padStart(5, '0'), Number),
      )
        .filter((modes) => modes.every(holds))
        .map((modes) => modes.filter((mode, step) => step > 0 && mode !== modes[step - 1]).length);
      const stretches = scheduleOf(rated, 0.2, 0);
      expect(stretches.some(({ mode }) => mode === undefined) ? Infinity : stretches.length - 1).toBe(
        Math.min(...counts),
      );
    }
  });

  test('the map’s shares add up, and the cranks are best about home', () => {
    const shares = rowsOf(ask(navaro, 'actuation-map', { cells: 20 }), 'Shares').map((row) => Number(row[1]));
    expect(shares.reduce((a, b) => a + b)).toBeCloseTo(100, 9);
    expect(shares[0]).toBeGreaterThan(50);
  });

  test('homing tells the two assemblies apart, unless the knees’ sensors are too coarse', () => {
    const homed = ask(navaro, 'homing');
    expect(fact(homed, 'Outcome')).toBe('Homed');
    expectNear(fact(homed, 'Encoder offsets'), [-0.585686, -2.680081, 1.50871], 1e-4);
    const other = ask(navaro, 'homing', { start: 'other' });
    expect(fact(other, 'Outcome')).toMatch(/another assembly/);
    expectNear(fact(other, 'The knees'), [1.005, 1.005, 1.005], 0.02);
    expect(fact(ask(navaro, 'homing', { sensorStep: 1.5 }), 'Outcome')).toMatch(/too coarse/);
  });
});
