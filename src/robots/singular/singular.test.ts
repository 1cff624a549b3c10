import { describe, expect, it } from 'vitest';
import type { Vec3 } from '../../geometry/vector';
import { toDegrees, toRadians } from '../../math/angle';
import { seededRandom } from '../../math/random';
import { finish } from '../../math/stepwise';
import { evaluate, record } from '../../math/terms/tape';
import { minus, product, square, sum } from '../../math/terms/term';
import { CATALOGUE } from '../catalogue/catalogue';
import { cuspsInSlice, cuspsOf, deltoidAt } from '../catalogue/planar/mirrored/deltoid';
import { characteristicOffsets, criticalOffset, glideOf } from '../catalogue/planar/mirrored/glide';
import { planarPoseOf } from '../catalogue/planar/legs/assemble';
import { factorsOf, firstSurfaceOf } from '../catalogue/rps/cube/factors';
import { layoutOf } from '../catalogue/rps/stack/modules';
import { serialStateOf } from '../catalogue/rps/stack/serial';
import { serialFactors } from '../catalogue/rps/stack/serial-surfaces';
import { sampleRobot } from '../catalogue/samples';
import { homeOf } from '../kinematics/home';
import { polish } from '../kinematics/polish';
import { configurationAt, systemOf } from '../kinematics/system';
import type { Configuration, Robot } from '../model/robot';
import { type Dimensions, isRefusal, type Options } from '../model/setting';
import type { Mark, Report } from '../model/study';
import { lengthVariable, namesOf } from '../model/variables';
import { branchOf, detAOf } from '../spaces/branch';
import { studiesOf } from '../studies/studies';
import { Sheet, visibleRuns } from './clip';
import { extended } from './trace';

const robotOf = (id: string, dimensions: Dimensions = {}) =>
  sampleRobot(CATALOGUE.filter((type) => type.id === id)[0], dimensions);

function study(
  robot: Robot,
  id: string,
  words: Options = {},
  at: Partial<Configuration> = {},
  resolution = 10,
): Report {
  const [found] = studiesOf(robot).filter((each) => each.id === id);
  const initial = (found.settings ?? []).flatMap(({ name, initial: value }) =>
    typeof value === 'string' ? [[name, value] as const] : [],
  );
  const configuration = {
    mode: 0,
    pose: [],
    passive: [],
    inputs: [],
    ...(at.pose && at.inputs ? {} : homeOf(robot)),
    ...at,
  };
  const answer = found.run({
    configuration,
    numbers: { resolution, level: 0 },
    words: { ...Object.fromEntries(initial), ...words },
  });
  const report = 'next' in answer ? finish(answer) : answer;
  if (isRefusal(report)) throw new Error(report.message);
  return report;
}

function pointsOf(mark: Mark): readonly Vec3[] {
  if (mark.shape !== 'surface') return 'points' in mark ? mark.points : [];
  const { vertices } = mark;
  return Array.from({ length: vertices.length / 3 }, (_, i) => [
    vertices[3 * i],
    vertices[3 * i + 1],
    vertices[3 * i + 2],
  ]);
}
const marksNamed = ({ marks = [] }: Report, name: string) => marks.filter((mark) => mark.name === name);
const named = (report: Report, name: string) => marksNamed(report, name).flatMap(pointsOf);
const fact = ({ facts }: Report, name: string) => facts.find(({ label }) => label === name)?.value;

/** The greatest size of a function over at least twenty points. */
function worst(points: readonly Vec3[], residual: (point: Vec3) => number) {
  expect(points.length).toBeGreaterThan(20);
  return Math.max(...points.map((point) => Math.abs(residual(point))));
}

/** Where the curves of a slice cross the line on which one coordinate has this value: the other coordinate, ascending. */
const crossings = (report: Report, name: string, axis: number, value: number) =>
  marksNamed(report, name)
    .map(pointsOf)
    .flatMap((curve) =>
      curve.slice(1).flatMap((to, i) => {
        const share = (value - curve[i][axis]) / (to[axis] - curve[i][axis]);
        return share >= 0 && share < 1
          ? [curve[i][1 - axis] + share * (to[1 - axis] - curve[i][1 - axis])]
          : [];
      }),
    )
    .sort((a, b) => a - b);

const near = (values: readonly number[], digits: number) =>
  values.map((value): unknown => expect.closeTo(value, digits));

describe('clipping', () => {
  const angle = {
    name: 'a',
    label: 'a',
    quantity: 'angle',
    range: [-Math.PI, Math.PI],
    wraps: true,
  } as const;
  const axes = [angle, lengthVariable('y', 'y', -9, 9)];

  it('parts a curve at a seam and ends it at a margin', () => {
    const runs = visibleRuns(
      [
        [3, 0, 0, 1],
        [-3, 1, 0, 1],
        [-2, 1, 0, -1],
      ],
      axes,
    );
    expect(runs.map((run) => run.map(([x]) => x))).toEqual([
      near([3, Math.PI], 9),
      near([-Math.PI, -3, -2.5], 5),
    ]);
  });

  it('lays no triangle across the picture', () => {
    const sheet = new Sheet(axes);
    sheet.add([
      [3, 0, 0],
      [-3, 0, 0],
      [3, 1, 0],
    ]);
    const { vertices, triangles } = sheet.mesh();
    expect([...triangles].map((vertex) => Math.sign(vertices[3 * vertex]))).toEqual([
      1, 1, 1, 1, 1, 1, -1, -1, -1,
    ]);
  });
});

describe('singular loci', () => {
  const orthoglide = robotOf('orthoglide');

  it("lie on the Orthoglide's polynomial and cylinders", () => {
    const report = study(orthoglide, 'singular-poses', { modes: 'all' }, {}, 8);
    const parallel = ([x, y, z]: Vec3) => {
      const [w, p, m] = [
        x * x + y * y + z * z - 4,
        (x * y * z) ** 2,
        (x * y) ** 2 + (x * z) ** 2 + (y * z) ** 2,
      ];
      return w * w * (p * p * (w - 16) + 8 * p * (8 * m - w * w - 24 * w) + 16 * w ** 3);
    };
    expect(worst(named(report, 'Parallel'), parallel)).toBeLessThan(1e-2);
    const offCylinders = ([x, y, z]: Vec3) =>
      Math.max(Math.hypot(x, y), Math.hypot(x, z), Math.hypot(y, z)) - 2;
    expect(worst(named(report, 'Serial'), offCylinders)).toBeLessThan(1e-5);
    // Two sliders at the origin leave the tool point a circle.
    const rows = report.tables?.[0].rows ?? [];
    expect(rows.length).toBeGreaterThan(0);
    for (const row of rows)
      expect(row.filter((input) => Math.abs(Number(input)) < 1e-4).length).toBeGreaterThan(1);
  });

  it('are pushed into joint space, and cut back to the limits', () => {
    const report = study(orthoglide, 'singular-inputs', { show: 'parallel' });
    const discriminant = (point: Vec3) => {
      const [a, b, c] = point.map((input) => input * input);
      return 16 * (a * b + a * c + b * c) - (a + b) * (a + c) * (b + c);
    };
    expect(worst(named(report, 'Parallel'), discriminant)).toBeLessThan(1e-3);
    const least = (limits: string) =>
      Math.min(...named(study(orthoglide, 'singular-inputs', { show: 'serial', limits }), 'Serial').flat());
    expect(least('ignore')).toBeLessThan(-1);
    expect(least('within')).toBeCloseTo(0, 4);
  });

  it("draw the Orthoglide's limits as a sphere", () => {
    const limits = named(study(orthoglide, 'singular-poses', { show: 'limits' }), 'Joint limits');
    expect(worst(limits, (point) => Math.hypot(...point) - 2)).toBeLessThan(1e-5);
  });

  it.each([
    ['+++', []],
    ['+-+', [-0.261066]],
    ['+--', [0.213033]],
    ['-++', [0.213033]],
    ['--+', []],
  ])('cross the line y = 0.1 of the UraneSX in mode %s', (signs, expected) => {
    const inputs = Array.from(signs, (sign) => (sign === '+' ? 3 : 1));
    const report = study(
      robotOf('uranesx'),
      'singular-poses',
      { axes: 'x y', show: 'parallel' },
      { pose: [0, 0, 2], inputs },
    );
    expect(crossings(report, 'Parallel', 1, 0.1)).toEqual(near(expected, 2));
    for (const [x, y] of named(report, 'Parallel').slice(1, 3)) {
      const [c, s] = [x ** 3 - 3 * x * y * y, x * x + y * y];
      expect(4 * c * c + 52 * c * s - 87 * s * s - 268 * c - 142 * s + 9).toBeCloseTo(0, 6);
    }
  });

  it('say so where they fill a slice', () => {
    const report = study(robotOf('triaglide'), 'singular-poses', { axes: 'x y' }, { pose: [0, 1, 0] });
    expect(fact(report, 'Parallel')).toBe('The whole of this section');
  });

  it("make no sheet of a chart's rim, unless operation modes meet there", () => {
    const rim = named(study(robotOf('3-rps'), 'singular-poses'), 'Constraint');
    expect(worst(rim, ([, x, y]) => Math.hypot(x, y) - 1)).toBeLessThan(1e-5);
    expect(study(robotOf('3-rps-cube'), 'singular-poses').marks?.map(({ name }) => name)).toEqual([
      'Parallel',
    ]);
  });

  it('need no inverse: the five-bar folds a leg on circles about its motors', () => {
    const report = study(robotOf('typed'), 'singular-poses', { show: 'serial', modes: 'all' });
    const offCircles = ([x, y]: Vec3) =>
      Math.min(
        ...[-60, 60].flatMap((motor) =>
          [50, 310].map((radius) => Math.abs(Math.hypot(x - motor, y) - radius)),
        ),
      );
    expect(worst(named(report, 'Serial'), offCircles)).toBeLessThan(1e-6);
  });

  it("give the finite parts of Jha's discriminant variety, b = c and c = 0", () => {
    const variables = (names: string) => names.split(' ').map((name) => lengthVariable(name, name, -2, 2));
    const mode = {
      ...orthoglide.modes[0],
      pose: variables('x y z'),
      constraints: [
        minus(product('a', square('x')), 1),
        sum(product('b', 'z'), 'y'),
        sum(product('c', 'z'), 'y'),
      ],
      elbows: [],
      limits: [{ name: 'c = 0', margin: 'c' }],
      inverse: undefined,
    };
    const robot = { ...orthoglide, inputs: variables('a b c'), modes: [mode] };
    const at = { pose: [1, 0, 0], inputs: [1, 1, 2] };
    const report = study(robot, 'singular-inputs', { axes: 'b c', show: 'parallel', limits: 'within' }, at);
    const points = named(report, 'Infinitely many solutions');
    expect(points.length).toBeGreaterThan(3);
    for (const [b, c] of [...points, ...named(report, 'Parallel')])
      expect([b - c, Math.min(c, 0)]).toEqual(near([0, 0], 4));
  });

  it.each([
    [0, 693.67462],
    [1, 721.255765],
  ])("have the 3-RPS's published determinant in mode %i", (index, expected) => {
    const robot = robotOf('3-rps');
    const branch = branchOf(robot, robot.modes[index], '');
    const [detA] = evaluate(record([branch?.detA ?? 0], ['z', 'q2', 'q3']), [3, 0.3, -0.4]) ?? [];
    // The unit constraint brings the factor 2w.
    expect(detA / (2 * Math.sqrt(0.75))).toBeCloseTo(expected, 3);
  });
});

describe('the Cube', () => {
  const [cube, robot] = [{ base: 2, platform: 1 }, robotOf('3-rps-cube')];

  it('has a det A that is the product of its factors', () => {
    const [mode] = robotOf('3-rps-cube', { h0: 1.3, h1: 0.7 }).modes;
    const tape = record(
      [detAOf(mode), ...factorsOf({ base: 1.3, platform: 0.7 })],
      namesOf([...mode.pose, ...mode.passive]),
    );
    const random = seededRandom(3);
    const ratios = [0, 1, 2, 3, 4].map(() => {
      const free = [0, 1, 2].map(() => random() - 0.5);
      const [detA, first, second] = evaluate(tape, [...free, Math.sqrt(1 - Math.hypot(...free) ** 2)]) ?? [];
      return detA / (first * second);
    });
    for (const ratio of ratios) expect(ratio / ratios[0]).toBeCloseTo(1, 9);
  });

  it('has the published first surface, and four singular lengths of equal legs', () => {
    expect(firstSurfaceOf(cube)).toEqual([-2, -20]);
    const report = study(robot, 'singular-factors');
    const quartic = (point: Vec3) => {
      const [a, b, c] = point.map((leg) => leg * leg);
      return a * a + b * b + c * c - a * b - a * c - b * c - 2 * (a + b + c) - 20;
    };
    expect(worst(named(report, 'First factor'), quartic)).toBeLessThan(1e-3);
    const rows = report.tables?.[0].rows ?? [];
    expect(rows.map(([length]) => length)).toEqual(
      near([1.414213562, 3.011762442, 3.117743066, 4.242640687], 6),
    );
    expect(rows.map((row) => row[2])).toEqual([2, 8, 2, 0]);
  });

  it('is singular at three lengths of leg 3 beside legs of 2 and 1.7', () => {
    const report = study(robot, 'singular-factors', { axes: 'r2 r3' }, { inputs: [2, 2, 2] }, 24);
    const [first, second] = ['First factor', 'Second factor'].map((name) => crossings(report, name, 0, 1.7));
    expect(first.length).toBeGreaterThan(0);
    for (const length of first) expect(length).toBeCloseTo(3.290631, 2);
    expect([...new Set(second.map((length) => length.toFixed(2)))]).toEqual(['1.00', '3.26']);
  });
});

it.each([0, 1, 2, 3])('the stack loses a freedom on both of its serial factors in mode pair %i', (mode) => {
  const robot = robotOf('3-rps-3-spr');
  const plain = systemOf(robot, mode);
  for (const { term } of serialFactors(robot, mode)) {
    const start = [2, 0.5, 0.3, 2, 0.4, 0.55, 0.8, 0.7, 3, 3, 3, 3, 3, 3];
    const root = polish(extended(plain, [term]), start, plain.unknowns.all)?.values ?? start;
    const layout = layoutOf({ base: 2, coupler: 1, effector: 2 }, configurationAt(plain, root));
    expect(serialStateOf(layout, robot.size).mobility).toBe(5);
  }
});

describe('cusps', () => {
  const [triangle, mirrored] = [{ b: 1, d: 0, h: 1 }, robotOf('3-rpr-mirrored')];
  const headingsOf = (configurations: readonly (Configuration | undefined)[]) =>
    [
      ...new Set(
        configurations.map((each) => toDegrees(glideOf(planarPoseOf(each?.pose ?? [])).psi).toFixed(5)),
      ),
    ]
      .map(Number)
      .sort((a, b) => a - b);

  it('of the mirrored 3-RPR have the published closed forms', () => {
    expect(
      cuspsOf(triangle).map(({ psi, r, beta }) => [
        toDegrees(psi),
        r,
        ...deltoidAt(triangle, psi).slice(0, 2),
        beta,
      ]),
    ).toEqual([
      near([-75, 0.1767767, -0.0245191, 1.2745191, 0.125], 6),
      near([-15, -0.1767767, 1.2745191, -0.0245191, 0.125], 6),
      near([45, 0.7071068, -0.5, -0.5, 2], 6),
    ]);
    expect([0.1, 1, 4].map((level) => cuspsInSlice(triangle, { legs: 1, level }).length)).toEqual([0, 2, 3]);
    expect(
      [-60, -30, 0, 30, 60]
        .map(toRadians)
        .map((psi) => [
          criticalOffset(triangle, psi),
          ...deltoidAt(triangle, psi).slice(0, 2),
          ...characteristicOffsets(triangle, psi),
        ]),
    ).toEqual([
      near([0.1584936, 0.0915064, 1.0245191, -0.4450597, 0.262047], 6),
      near([-0.1584936, 1.0245191, 0.0915064, -0.262047, 0.4450597], 6),
      near([0, 1, 0, -0.1035534, 0.6035534], 6),
      near([0.5915064, -0.2745191, -0.3415064, -0.012047, 0.6950597], 6),
      near([0.5915064, -0.3415064, -0.2745191, -0.012047, 0.6950597], 6),
    ]);
  });

  it.each([
    [0.1, []],
    [1, [-75, -15]],
    [4, [-75, -15, 45]],
  ])('are found and proved by the general method at ρ₁² = %f', (level, headings) => {
    const report = study(mirrored, 'cusps', { axes: 'rho2 rho3' }, { inputs: [Math.sqrt(level), 1, 1] });
    const { rows = [], configurations = [] } = report.tables?.[0] ?? {};
    expect(headingsOf(configurations.filter((_, i) => rows[i][0] === 'Cusp, proved'))).toEqual(headings);
    expect(fact(report, 'Cusps in the slice')).toBe(headings.length);
  });

  it('sweep the three half-lines', () => {
    const tips = cuspsOf(triangle).map(({ psi }) => deltoidAt(triangle, psi));
    const gapsAt = ([a, b, c]: Vec3) =>
      tips.map(([x, y]) => Math.hypot((b * b - a * a) / 4 - x, (c * c - a * a) / 4 - y));
    const points = named(study(mirrored, 'cusps', { axes: 'rho1 rho2 rho3' }, {}, 8), 'Cusp curves');
    expect(worst(points, (point) => Math.min(...gapsAt(point)))).toBeLessThan(0.02);
    for (const k of tips.keys()) expect(points.some((point) => gapsAt(point)[k] < 1e-8)).toBe(true);
  });

  it('of the 3-RPS are told from the point where four solutions merge', () => {
    const report = study(
      robotOf('3-rps'),
      'cusps',
      { axes: 'rho2 rho3' },
      { mode: 0, inputs: [3, 3, 3] },
      16,
    );
    expect(report.tables?.[0].rows.filter((row) => Number(row[4]) > 0.01)).toEqual([
      ['Cusp, proved', ...near([3, 3, 1.6036, 1.8102, 0.244, 0.4226], 3)],
      ['Cusp, proved', ...near([3, 1.6036, 3, 1.8102, 0.244, -0.4226], 3)],
      ['Degenerate: four or more merge', ...near([3, 4.899, 4.899, 3.9752, -0.7454, 0], 3)],
    ]);
  });

  it('are shown with the labels of all six assemblies inside the deltoid', () => {
    const at = { pose: [1, 1, toRadians(30)], inputs: [2, 3, 3].map(Math.sqrt) };
    const report = study(mirrored, 'mirrored-singularities', { view: 'critical', slice: 'nu' }, at);
    expect(report.facts.map(({ value }) => value)).toEqual([
      expect.closeTo(8),
      3,
      near([0.125, 0.125, 2], 9),
      -1,
      1,
    ]);
    const tags = report.marks?.flatMap((mark) => (mark.shape === 'label' ? [mark.text] : []));
    expect(tags?.sort()).toEqual(['+1', '+2', '+3', '−1', '−2', '−3']);
    for (const view of ['deltoid', 'curves', 'singular', 'betas']) {
      const coordinates = study(mirrored, 'mirrored-singularities', { view }, at)
        .marks?.flatMap(pointsOf)
        .flat();
      expect(coordinates?.every(Number.isFinite)).toBe(true);
    }
  });
});
