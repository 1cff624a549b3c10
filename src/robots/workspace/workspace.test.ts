import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../math/random';
import { finish } from '../../math/stepwise';
import { CATALOGUE } from '../catalogue/catalogue';
import { sampleRobot } from '../catalogue/samples';
import { homeOf } from '../kinematics/home';
import { directKinematics, inverseKinematics } from '../kinematics/solve';
import { randomValues } from '../kinematics/system';
import type { Robot } from '../model/robot';
import { isRefusal } from '../model/setting';
import type { Report } from '../model/study';
import type { Section, Side } from '../spaces/section';
import { overOrientations } from './counting/orientations';
import { jointSpaceOf, poseRegion, workspaceOf } from './counting/spaces';
import { combined, gridOf, type Region, trimmed } from './regions/region';
import { sampleAll, sampleBorders } from './regions/samples';
import { shapeOf } from './regions/shape';
import { bracketOf, growTree, type Tree, verdictAt } from './regions/tree';
import { differencesSection } from './studies/joint-space';
import { workspaceStudies } from './workspace';

const typeOf = (id: string) => CATALOGUE.find((type) => type.id === id)!;
const robotOf = (id: string) => sampleRobot(typeOf(id));
const KEPT = { withinLimits: true };

function whole(robot: Robot, of: Side): Section {
  const variables = of === 'pose' ? robot.modes[0].pose : robot.inputs;
  return { mode: 0, of, variables, axes: variables.map((_, i) => i), through: variables.map(() => 0) };
}

function treeOf(region: Region, depth: number) {
  const grid = gridOf(trimmed(region).axes, depth);
  return finish(growTree(grid, region.bounds?.judge ?? finish(region.judgeOn!(grid, Infinity))!, 1));
}

const estimates = (region: Region, depth: number) => {
  const framed = trimmed(region);
  return finish(shapeOf(framed, finish(sampleAll(framed, depth))));
};

function expectBracket([lower, upper]: number[], truth: number, width: number) {
  expect(lower).toBeLessThanOrEqual(truth);
  expect(upper).toBeGreaterThanOrEqual(truth);
  expect(upper - lower).toBeLessThan(width);
}

/** At random points of the tree, many of which must lie in proved boxes. */
function expectAgreement(region: Region, tree: Tree, solve: (point: number[]) => number, points = 40) {
  const random = seededRandom(3);
  let proved = 0;
  for (let trial = 0; trial < points; trial++) {
    const point = randomValues(trimmed(region).axes, random);
    const [{ least, most }, count] = [verdictAt(tree, point), solve(point)];
    expect([least <= count, count <= most, region.countAt(point)]).toEqual([true, true, count]);
    if (least === most) proved++;
  }
  expect(proved).toBeGreaterThan(points / 5);
}

const allowed = ({ solutions }: ReturnType<typeof directKinematics>) =>
  solutions.filter(({ beyond }) => beyond.length === 0).length;

describe("the deltas of Jha's thesis", () => {
  it.each([
    ['orthoglide', [33.5103, 0, 0, 0.4975], 35.543],
    ['hybridglide', [10.469, 2.871, 0.56, 0.41], 37.137],
    ['triaglide', [20.941, 5.743, 1.431, 2.009], 44.975],
    ['uranesx', [15.635, 3.477, 3.248, 0.687], 61.625],
  ])('brackets the volumes of the %s', (id, volumes, joints) => {
    const robot = robotOf(id);
    const poses = workspaceOf(robot, whole(robot, 'pose'), KEPT);
    const tree = treeOf(poses, 5);
    const { measures } = estimates(poses, 5);
    expect(measures.map(({ count }) => volumes[Math.log2(count)])).toEqual(volumes.filter(Boolean));
    for (const { count, measure } of measures) expect(measure).toBeCloseTo(volumes[Math.log2(count)], 0);
    volumes.forEach((volume, i) => expectBracket(bracketOf(tree, 2 ** i), volume, 13));
    const region = jointSpaceOf(robot, whole(robot, 'inputs'), [0], true);
    const jointTree = treeOf(region, 5);
    expectBracket(bracketOf(jointTree, 2), joints, 28);
    expectAgreement(region, jointTree, (point) => allowed(directKinematics(robot, point)));
  });

  it('combines two working modes', () => {
    const robot = robotOf('orthoglide');
    const [plus, minus] = ['+++', '---'].map((workingMode) => poseRegion(robot, 0, { ...KEPT, workingMode }));
    expectBracket(bracketOf(treeOf(combined(plus, minus, 'common'), 5)), 0.4975, 2);
    expectBracket(bracketOf(treeOf(combined(plus, minus, 'difference'), 4)), 33.5103, 20);
    expect(bracketOf(treeOf(combined(minus, plus, 'difference'), 4))[0]).toBe(0);
    expectBracket(bracketOf(treeOf(combined(minus, plus, 'union'), 4)), 34.0078, 20);
  });
});

describe('proved counts', () => {
  it.each(['uranesx', 'navaro', 'planar-platform', '3-rps', 'multi-mode'])(
    'are the inverse solver’s: %s',
    (id) => {
      const robot = robotOf(id);
      const region = workspaceOf(robot, whole(robot, 'pose'), KEPT);
      expectAgreement(region, treeOf(region, 4), (point) => allowed(inverseKinematics(robot, 0, point)));
    },
  );

  it('are the direct solver’s between critical values', () => {
    const robot = robotOf('multi-mode');
    const region = jointSpaceOf(robot, differencesSection(robot, 2.2), [0], false);
    const tree = treeOf(region, 4);
    expectAgreement(region, tree, (point) => directKinematics(robot, [0, ...point]).solutions.length);
    expect(bracketOf(tree, 2)[0]).toBeGreaterThan(0);
  });

  it('hold over orientations', () => {
    const robot = robotOf('3-rrr');
    const poses = poseRegion(robot, 0, KEPT);
    const turns = Array.from({ length: 9 }, (_, step) => step / 8);
    for (const quantifier of ['some', 'all'] as const) {
      const tree = treeOf(overOrientations(robot.modes[0], poses, quantifier, [[0, 1]])!, 4);
      const random = seededRandom(5);
      for (let trial = 0; trial < 200; trial++) {
        const point = randomValues(robot.modes[0].pose.slice(0, 2), random);
        const reached = turns.map((turn) => poses.countAt([...point, turn]) > 0);
        const count = Number(quantifier === 'some' ? reached.includes(true) : !reached.includes(false));
        const { least, most } = verdictAt(tree, point);
        expect(least <= count && count <= most).toBe(true);
      }
      expect(bracketOf(tree)[0]).toBeGreaterThan(0);
    }
  });
});

describe('joint spaces', () => {
  it("counts the 3-RPS's assemblies in each operation mode", () => {
    const robot = robotOf('3-rps');
    const modes = [[0], [1], [0, 1]].map((some) => jointSpaceOf(robot, whole(robot, 'inputs'), some, true));
    const legs = [
      [3, 3, 3],
      [3, 2, 2],
      [3, 4, 4.5],
      [3, 3.3, 2.6],
      [3, 1.8, 3],
      [3, 4.2, 3],
    ];
    const counts = legs.map((lengths) => modes.map(({ countAt }) => countAt(lengths)).join(' '));
    expect(counts).toEqual(['8 8 16', '4 8 12', '4 0 4', '8 4 12', '8 0 8', '4 8 12']);
  });

  it.each([
    ['1', 0, [1, 0, 0]],
    ['2', 0, [4, 4, 2]],
    ['3', 0, [4, 2, 0]],
    ['4', 0.25, [2, 2, 2]],
    ['4', 0, [1, 1, 2]],
  ])('finds the regions and holes of Chablat, Kong and Zhang in mode %s at x = %d', (mode, x0, expected) => {
    const robot = sampleRobot(typeOf('multi-mode'), { x0 }, { mode });
    const region = jointSpaceOf(robot, differencesSection(robot, 2.2), [0], false);
    let samples = finish(sampleAll(region, 5));
    for (let depth = 6; depth <= 7; depth++) samples = finish(sampleBorders(region, samples));
    const { pieces, holes } = finish(shapeOf(region, samples));
    expect([pieces.length, pieces.filter(({ counts }) => counts.includes(4)).length, holes]).toEqual(
      expected,
    );
  });

  it('joins pieces across the ends of an angle', () => {
    const { inputs } = robotOf('3-rrr');
    const countAt = ([a]: readonly number[]) => Number(Math.abs(a) > 2);
    expect(estimates({ axes: inputs.slice(0, 2), countAt, pointCost: 1 }, 4).pieces).toHaveLength(1);
  });
});

describe('the studies', () => {
  /** The refusal, or the first report. */
  function ask(
    id: string,
    name: string,
    given: Record<string, string>,
    skipped = 0,
  ): Partial<Report> & { message?: string } {
    const [type, robot] = [typeOf(id), robotOf(id)];
    const dimensions = Object.fromEntries(type.dimensions({}).map((each) => [each.name, each.initial]));
    const study = workspaceStudies(robot, { type, dimensions, options: {} }).find(
      (each) => each.id === name,
    )!;
    const words = Object.fromEntries(study.settings!.map((each) => [each.name, String(each.initial)]));
    const steps = study.run({ configuration: homeOf(robot)!, numbers: {}, words: { ...words, ...given } });
    if (!('next' in steps)) return steps;
    for (;;) {
      const { value } = steps.next();
      if (value && skipped-- === 0) return isRefusal(value) ? { message: value.message } : value;
    }
  }
  const fact = ({ facts }: Partial<Report>, label: string) =>
    facts?.find((each) => each.label === label)?.value;

  it('locate a pose', () => {
    const sliver = ask('orthoglide', 'workspace', { locate: '1.25, 1.25, 1.25' });
    expect(fact(sliver, 'Solutions at the pose')).toBe(8);
    expect(fact(ask('orthoglide', 'workspace', { locate: '-1.25 1.25 1.25' }), 'The pose lies')).toBe(
      'Outside',
    );
  });

  it("show the 3-RPS's parasitic shift, which is at most the platform's radius", () => {
    const report = ask('3-rps', 'workspace', { shownIn: 'position' }, 1);
    expect(fact(report, "Platform's x")).toEqual([expect.closeTo(-0.9, 0.6), expect.closeTo(0.9, 0.6)]);
    expect(fact(report, 'Cut off')).toBeDefined();
  });

  it('set four deltas side by side, and sweep a dimension', () => {
    const names = ask('orthoglide', 'compare', {}).tables![0].rows.map(([name]) => name);
    expect(names).toEqual(['1. Orthoglide', '2. Hybridglide', '3. Triaglide', '4. UraneSX']);
    const [small, large] = ask('orthoglide', 'sweep', { values: '4, 2' }).plots![0].curves[0].values;
    expect(large! / small!).toBeCloseTo(8, 6);
  });

  it.each([
    ['workspace', { locate: '1, 2' }, '2 of 3 values'],
    ['workspace', { locate: '1, b, 2' }, 'not a number'],
    ['compare', { robots: 'triaglide, quadglide' }, 'no such robot'],
    ['sweep', { values: '2, -1' }, 'L = -1'],
  ])('refuse bad settings of %s: %o', (name, given, words) => {
    expect(ask('orthoglide', name, given).message).toContain(words);
  });
});
