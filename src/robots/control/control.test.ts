/* Published values are from Jha, "Contributions to the performance analysis of parallel robots" (2016), recomputed. */
import { describe, expect, test } from 'vitest';
import { normal, seededRandom } from '../../math/random';
import { finish } from '../../math/stepwise';
import { NAVARO } from '../catalogue/planar/three-rrr/navaro';
import { RPS_ROBOTS } from '../catalogue/rps/robots';
import { sampleRobot } from '../catalogue/samples';
import { DELTA_ROBOTS } from '../catalogue/translational/delta';
import { follow } from '../kinematics/follow';
import { assemblyOf } from '../kinematics/solve';
import type { Report } from '../model/study';
import { askAtHome as ask, circleAbout, fact, gapBetween, rowsOf } from './samples';
import { gainsFor, isStable, track } from './servo/pid';

const orthoglide = sampleRobot(DELTA_ROBOTS[0], { L: 310 });
const navaro = sampleRobot(NAVARO);
const T5 = circleAbout([80, 80, 140]);

const number = (report: Report, label: string) => Number(fact(report, label));
const expectNear = (found: unknown, expected: readonly number[], tolerance: number) =>
  expect(gapBetween(found, expected)).toBeLessThanOrEqual(tolerance);

describe('moves', () => {
  test('the circle’s peak rates', () => {
    const report = ask(orthoglide, 'move', { path: T5 });
    expectNear(fact(report, 'Peak speed: x'), [471.24, 409.34, 0], 0.4);
    expectNear(fact(report, 'Peak acceleration: x'), [4598.62, 5551.65, 0], 4);
    expect(report.facts.at(-1)).toMatchObject({ value: 'None', certainty: 'proved' });
  });

  test('with passive joints, the rates are the differences of the positions', () => {
    const path = '3, 0.1, 0.1\n3.2, 0.2, -0.1';
    const rows = rowsOf(ask(sampleRobot(RPS_ROBOTS[0]), 'move', { path, steps: 200 }), 'Move');
    const column = (at: number) => rows.slice(59, 62).map((row) => Number(row[at]));
    for (const at of [4, 5, 6, 7, 8, 9]) {
      const [before, , after] = column(at);
      expectNear((after - before) / 0.01, [column(at + 3)[1]], 3e-3);
    }
  });

  test('G-code peaks at its feed, and stops at its corner', () => {
    const report = ask(orthoglide, 'move', { path: 'G1 X0 Y0 Z0 F600\nG1 X20\nG1 Y30 F1200', steps: 20 });
    expectNear(fact(report, 'Peak speed: x'), [10, 20, 0], 1e-9);
    expectNear(fact(report, 'Duration'), [1.875 * (2 + 1.5)], 1e-9);
  });

  test('a formula stops at its corner', () => {
    const report = ask(orthoglide, 'move', {
      path: 'x = 20 abs(t)\ny = 0\nz = 0\nt from -1 to 1',
      steps: 20,
    });
    expect(fact(report, 'Stops')).toBe(1);
    expectNear(fact(report, 'Peak speed: x'), [(1.875 * 20) / 0.5, 0, 0], 1e-6);
  });

  test.each([
    ['0, 0, 0\n0, 0, 0', /goes nowhere/],
    ['0, 0, 0\n400, 0, 0', /reach|singular/],
    ['0, 0, 0\n150, 150, 150', /parallel singularity by 0\.7/],
    ['900, 900, 0\n0, 0, 0', /start of the path is out of reach/],
  ])('%j is refused', (path, message) => {
    expect(() => ask(orthoglide, 'move', { path, steps: 40 })).toThrow(message);
  });
});

describe('accuracy', () => {
  test.each([
    [
      [-80, -80, -140],
      [0.863, 1.0303, 0.8466, 1.5583],
      [0.3298, 0.315, 0.2499],
    ],
    [
      [-80, -80, -80],
      [0.8141, 0.9015, 0.7017, 1.3327],
      [0.2984, 0.2842, 0.2185],
    ],
    [
      [0, 0, 0],
      [0.7246, 0.6769, 0.0845, 0.7453],
      [0.24, 0.2268, 0.0356],
    ],
    [
      [80, 80, 80],
      [1.0222, 0.8087, 0.7457, 1.4055],
      [0.39, 0.3856, 0.3351],
    ],
    [
      [80, 80, 140],
      [2.0106, 2.2301, 1.8117, 3.492],
      [0.7649, 0.759, 0.6137],
    ],
  ])('Table V.2 about %j', (centre, greatest, mean) => {
    const rows = rowsOf(ask(orthoglide, 'accuracy', { path: circleAbout(centre), steps: 200 }), 'Position');
    expectNear(
      rows.slice(0, 4).map((row) => row[2]),
      greatest,
      0.003,
    );
    expectNear(
      rows.slice(0, 3).map((row) => row[3]),
      mean,
      0.003,
    );
  });

  test.each([
    [25, 3.1064],
    [50, 5.5569],
    [75, 5.6615],
  ])('the fifth circle from %d percent of the way round', (start, greatest) => {
    expectNear(
      fact(ask(orthoglide, 'accuracy', { path: T5, start, steps: 300 }), 'Position'),
      [greatest],
      0.005,
    );
  });

  test('a design in metres has the same errors', () => {
    const path = circleAbout([0.08, 0.08, 0.14], 0.04);
    const report = ask(sampleRobot(DELTA_ROBOTS[0], { L: 0.31 }), 'accuracy', { path, steps: 100 }, 'm');
    expectNear(fact(report, 'Position'), [3.492e-3], 1e-5);
  });

  test('the signed error is what the direct kinematics gives', () => {
    const robot = sampleRobot(RPS_ROBOTS[0]);
    const errors = [1e-6, -2e-6, 3e-6];
    const [constant1, constant2, constant3] = errors;
    const report = ask(robot, 'accuracy', { constant1, constant2, constant3, measure: 'signed', steps: 10 });
    const [start] = report.playback?.configurations ?? [];
    const { configuration } = follow(robot, start, {
      kind: 'inputs',
      inputs: start.inputs.map((input, i) => input - errors[i]),
    });
    const [desired, actual] = [start, configuration].map(
      (each) => assemblyOf(robot, each)?.platform.position ?? [],
    );
    expectNear(
      report.plots?.[1].curves.map(({ values }) => values[0]),
      desired.map((value, axis) => value - actual[axis]),
      1e-10,
    );
  });

  test('slowing down meets the tolerance just, unless the constant term breaks it', () => {
    const asked = { path: T5, steps: 40, tolerance: 0.5 };
    const duration = number(ask(orthoglide, 'accuracy', asked), 'Shortest');
    expectNear(fact(ask(orthoglide, 'accuracy', { ...asked, duration }), 'Position'), [0.5], 1e-5);
    expect(fact(ask(orthoglide, 'accuracy', { ...asked, constant1: 1 }), 'Shortest')).toBe('None');
  });

  test('the best placement is near the isotropic pose, and its offer reproduces it', () => {
    const report = ask(orthoglide, 'placement', { path: circleAbout([80, 80, 0]), steps: 10, cells: 4 });
    expectNear(fact(report, 'Best centre'), [0, 0, 0], 60);
    const best = number(report, 'Error at the best');
    expect(best).toBeLessThan(number(report, 'Error as typed'));
    expectNear(
      fact(ask(orthoglide, 'accuracy', { ...report.offers?.[0].settings, steps: 10 }), 'Position'),
      [best],
      1e-9,
    );
  });
});

describe('PID', () => {
  test('the Orthoglide’s gains', () => {
    expect(gainsFor(80)).toEqual({ proportional: 19200, derivative: 240, integral: 512000 });
  });

  test('under a load the error is load · t² exp(-ωt) / 2', () => {
    const servo = { gains: gainsFor(14), sampleTime: 1e-4, inertiaRatio: 1, load: 3 };
    const { errors } = finish(track(servo, () => [0, 0, 0], 5001));
    for (const t of [0.05, 1 / 7, 0.3, 0.5])
      expectNear(errors[Math.round(t / 1e-4)], [1.5 * t * t * Math.exp(-14 * t)], 1e-5);
  });

  test('a load in newtons gives that error in the design’s unit', () => {
    const report = ask(
      orthoglide,
      'pid',
      { path: '0,0,0\n1,0,0', load: 100, inertiaError: 0, sampleTime: 0.05, steps: 10 },
      'cm',
    );
    const peak = (100 * (100 / 91.6278) * 2 * Math.exp(-2)) / 80 ** 2;
    expectNear(fact(report, 'Greatest error'), [peak, peak, peak], 0.01 * peak);
  });

  test('the test of stability agrees with the simulation', () => {
    for (const [sampleTime, inertiaRatio] of [
      [0.007, 1],
      [0.01, 1],
      [0.001, 4],
      [0.001, 12],
      [0.001, 0.1],
    ]) {
      const servo = { gains: gainsFor(80), sampleTime, inertiaRatio, load: 1 };
      const { errors } = finish(track(servo, () => [0, 0, 0], 4000));
      expect(isStable(servo)).toBe(errors.slice(-500).every((error) => Math.abs(error) < 1e-6));
    }
    expect(() => ask(orthoglide, 'pid', { sampleTime: 10 })).toThrow(/unstable/);
  });
});

describe('the fit of a log', () => {
  const random = seededRandom(3);
  const samples = Array.from({ length: 300 }, (_, k) => {
    const t = k / 200;
    const [q, v, a] = [300 + 40 * Math.sin(5 * t), 200 * Math.cos(5 * t), -1000 * Math.sin(5 * t)];
    return { t, q, v, a, e: 0.02 + 6e-4 * v + 1.5e-4 * a + 0.002 * normal(random) };
  });
  type Sample = (typeof samples)[number];
  const log = (header: string, cells: (sample: Sample) => number[], separator = ',') =>
    [
      header,
      ...samples.map((sample) =>
        cells(sample)
          .map((value) => value.toFixed(7))
          .join(separator),
      ),
    ].join('\n');
  const plain = log('time,desired1,actual1', ({ t, q, e }) => [t, q, q - e]);

  test.each([
    ['positions', plain],
    [
      'a title, semicolons and decimal commas',
      `Run 4; time trial\r\n\r\n${log('ACTUAL 1 [mm];Time [ms];Desired 1 [mm];Current', ({ t, q, e }) => [q - e, 1e3 * t, q, 1], ';').replaceAll('.', ',')}\n\n`,
    ],
    [
      'rates without times',
      log('v1_m/s\tacc1 (m/s²)\tSlider 1 error (µm)', ({ v, a, e }) => [v / 1e3, a / 1e3, 1e3 * e], '\t'),
    ],
    ['a row of units', log('t rho1 err1\nms in um', ({ t, q, e }) => [1e3 * t, q / 25.4, 1e3 * e], ' ')],
    ['speeds alone', log('t,speed1,e1', ({ t, v, e }) => [t, v, e])],
  ])('recovers the coefficients from %s', (_, text) => {
    const report = ask(orthoglide, 'error-fit', { log: text });
    const rows = rowsOf(report, 'Coefficients');
    for (const [term, value] of [0.02, 0.6, 150].entries())
      expectNear(rows[term][2], [value], 3 * Number(rows[term][3]));
    expectNear(rows[0][3], [0.002 / Math.sqrt(300)], 2e-5);
    expect(report.offers?.[0].settings.speed1).toBeCloseTo(0.6, 2);
  });

  test('millimetres in the log become the design’s metres, and degrees radians', () => {
    const text = plain.replace('desired1,actual1', 'desired1 (mm),actual1 (mm)');
    expectNear(rowsOf(ask(orthoglide, 'error-fit', { log: text }, 'm'), 'Coefficients')[0][2], [2e-5], 1e-6);
    const wrapped = log('t,theta1 desired,theta1 actual', ({ t, q, e }) => [
      t,
      (q + 50) % 360,
      (q + 50 - e) % 360,
    ]);
    expectNear(
      rowsOf(ask(navaro, 'error-fit', { log: wrapped }), 'Coefficients')
        .map((row) => row[2])
        .slice(0, 2),
      [0.02, 0.6],
      3e-3,
    );
  });

  test('the summary is that of Table V.1, and a joint at rest has only a constant', () => {
    // Made up to have the figures of the first joint on the first circle: least -280.6 µm, greatest 584.8 µm, mean magnitude 125.8 µm.
    const errors = [-280.6, 584.8, 30, -31, 32, -16, 16, 16];
    const text = ['t,v1,a1,error1 (um)', ...errors.map((error, k) => `${k},0,0,${error}`)].join('\n');
    const report = ask(orthoglide, 'error-fit', { log: text });
    expectNear(rowsOf(report, 'Logged')[0].slice(1, 4), [-0.2806, 0.5848, 0.1258], 1e-9);
    expect(rowsOf(report, 'Coefficients').map((row) => typeof row[3])).toEqual([
      'number',
      'string',
      'string',
    ]);
  });

  test.each([
    [plain.replace('0.0100000', 'n/a'), /Row 4, column time: "n\/a" is not a plain number/],
    [plain.replace('0.0100000', '0.001'), /Row 4, column time: the time must be later than in row 3/],
    [plain.replace('actual1', 'actual4'), /Column actual4: .* from 1 to 3/],
    [plain.replace('actual1', 'actual1 (deg)'), /Column actual1 \(deg\): the unit "deg" does not fit/],
    [plain.replace('actual1', 'ref1'), /"desired1" and "ref1" mean the same/],
    [plain.replace('actual1', 'current'), /Slider 1 needs a column error1/],
    [plain.replace('time', 'count'), /needs a column time/],
    [plain.split('\n', 3).join('\n'), /at least 6 rows/],
    ['1,2,3\n4,5,6', /no header/],
  ])('bad log %#', (text, message) => {
    expect(() => ask(orthoglide, 'error-fit', { log: text })).toThrow(message);
  });
});
