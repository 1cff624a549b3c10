import { describe, expect, it } from 'vitest';
import { runStudy } from '../../design/robots/study';
import { seededRandom } from '../../math/random';
import { finish } from '../../math/stepwise';
import { MULTI_MODE } from '../catalogue/multi-mode/multi-mode';
import { MIRRORED_RPR } from '../catalogue/planar/mirrored/mirrored';
import { SYMMETRIC_RRR } from '../catalogue/planar/three-rrr/symmetric';
import { THREE_RPS } from '../catalogue/rps/tripod/three-rps';
import { sampleRobot } from '../catalogue/samples';
import { DELTA_ROBOTS } from '../catalogue/translational/delta';
import { homeOf } from '../kinematics/home';
import { randomValues } from '../kinematics/system';
import type { Robot } from '../model/robot';
import { isRefusal } from '../model/setting';
import type { Section } from '../spaces/section';
import { type Atlas, atlasOf, locate } from './atlas';
import { compare } from './compare';
import { basicRegionsOf, byAspect, bySign } from './uniqueness/basic-regions';
import { domainsOf } from './uniqueness/domains';

function atlas(
  robot: Robot,
  side: number,
  { workingMode = '', mode = 0, axes = [0, 1, 2], through = [0, 0, 0], limited = false } = {},
) {
  const section: Section = { mode, of: 'pose', variables: robot.modes[mode].pose, axes, through };
  return finish(atlasOf({ robot, section, workingMode, limited, present: homeOf(robot) }, side));
}

const signedVolumes = ({ aspects }: Atlas) => aspects.map(({ sign, volume }) => sign * volume);

function footing({ sheet }: Atlas, pose: number[]) {
  const found = sheet.at(pose);
  if (!found) throw new Error('The pose is in no aspect.');
  return found;
}

const verdict = (within: Atlas, a: number[], b: number[]) =>
  finish(compare(within, footing(within, a), footing(within, b)));

function study(task: Omit<Parameters<typeof runStudy>[0], 'kind'>, id: string) {
  const report = finish(runStudy({ kind: 'robot', ...task }, id));
  if (isRefusal(report)) throw new Error(report.message);
  return report;
}

describe('the symmetric 3-RRR of Chablat and Wenger (2004)', () => {
  const robot = sampleRobot(SYMMETRIC_RRR);

  it.each([
    ['+++', 14, [47, 12.3, 12.3, 12.3, -198.9]],
    ['++-', 14, [171.6, -111.2]],
  ])(
    'has the aspects of working mode %s, though they touch where a leg folds',
    (workingMode, side, volumes) => {
      const found = atlas(robot, side, { workingMode });
      expect(found.aspects).toHaveLength(volumes.length);
      // The grid is coarse. The bench holds the volumes to 5 %.
      for (const [i, volume] of signedVolumes(found).entries())
        expect(Math.abs(volume / volumes[i] - 1)).toBeLessThan(0.25);
      if (workingMode === '+++') return;
      const [first, second, fourth] = [
        [1.1023, 1.9563, 1.00361],
        [0.7056, 2.7512, 0.81769],
        [-0.3578, 2.7202, 0.46282],
      ];
      expect(verdict(found, first, fourth)).toEqual({ finding: 'joined', proved: true });
      expect(verdict(found, first, second)).toEqual({ finding: 'opposite signs', proved: true });
    },
  );
});

describe('the 3-RPS of Jha (2016)', () => {
  const robot = sampleRobot(THREE_RPS);
  const wholes = [0, 1].map((mode) => atlas(robot, 10, { mode }));
  const slice = atlas(robot, 28, { mode: 1, axes: [1, 2], through: [3, 0, 0] });

  it('has ten aspects and four, in mirror pairs, where the thesis counts the two signs', () => {
    expect(wholes.map(({ aspects }) => aspects.length)).toEqual([10, 4]);
    for (const volumes of wholes.map(signedVolumes))
      expect(volumes.reduce((a, b) => a + b)).toBeCloseTo(0, 9);
  });

  it('has aspects that touch at a conical point of the singular surface', () => {
    const [z, q2, near] = [3.97523196, -Math.sqrt(5) / 3, 0.01];
    const signAround = (dq2: number, dq3: number) => Math.sign(footing(wholes[0], [z, q2 + dq2, dq3]).detA);
    expect([signAround(near, 0), signAround(-near, 0), signAround(0, near), signAround(0, -near)]).toEqual([
      1, 1, -1, -1,
    ]);
    expect(verdict(wholes[0], [z, q2 + near, 0], [z, q2 - near, 0])).toEqual({
      finding: 'no way found',
      proved: false,
    });
  });

  it('has the assemblies of Table III.3 in one aspect', () => {
    const joined = { finding: 'joined', proved: true };
    expect(verdict(wholes[0], [3.011377, -0.344007, 0.937348], [2.998286, 0.84823, 0])).toEqual(joined);
    expect(verdict(wholes[1], [3.044621, -0.578152, -0.735548], [3.00347, 0, 0.969802])).toEqual(joined);
  });

  // Mode 1 needs a finer grid, and is in the bench.
  it.each([
    ['sign', 6, 4],
    ['aspect', 5, 4],
  ])('cuts z = 3 of mode 2, by %s, into %i basic regions and %i domains', (among, regions, domains) => {
    const basics = finish(basicRegionsOf(slice, among === 'sign' ? bySign : byAspect(wholes[1])));
    expect(basics.regions).toHaveLength(regions);
    expect(finish(domainsOf(slice, basics, among !== 'sign')).domains).toHaveLength(domains);
  });
});

describe('the mirrored 3-RPR', () => {
  it('has two aspects, and every regular pose lies in that of its sign', () => {
    const found = atlas(sampleRobot(MIRRORED_RPR), 10);
    expect(found.aspects.map(({ sign }) => sign)).toEqual([1, -1]);
    const random = seededRandom(3);
    for (let trial = 0; trial < 50; trial++) {
      const at = footing(found, randomValues(found.survey.section.variables, random));
      expect(locate(found, at)).toBe(at.detA > 0 ? 0 : 1);
    }
  });
});

describe('the multi-mode robot of Chablat, Kong and Zhang (2017)', () => {
  const reach = (x0: number, inputs?: number[]) =>
    study(
      { robot: 'multi-mode', dimensions: { x0 }, inputs, studies: { 'switching-reach': { cells: 16 } } },
      'switching-reach',
    ).tables ?? [];

  it('counts the aspects of each mode, and reaches five of nine from home', () => {
    const [aspects, divides, counts] = reach(0);
    expect(counts.rows.map((row) => row.slice(1).join(''))).toEqual(['1422', '2424', '2444', '2442']);
    expect(aspects.rows.filter((row) => row[3] === 'Directly').map(([mode]) => mode)).toEqual([2, 2, 3, 4]);
    expect(divides.rows).toEqual([[2, 'x', expect.closeTo(-9 / 40, 9)]]);
  });

  it('changes its aspect of mode 2 by way of mode 1', () => {
    const task = {
      robot: 'multi-mode',
      options: { mode: '2' },
      studies: { 'switching-reach': { cells: 16 } },
    };
    const ways = study(task, 'switching-reach').tables?.[0].rows.flatMap((row) =>
      row[0] === 2 ? [row[3]] : [],
    );
    expect(ways).toEqual(['Here', 'Out of reach', 'Out of reach', 'By way of mode 1']);
  });

  it.each([
    [0, [0.988686, 0.988686, -0.6], 0.39772433],
    [0.25, [Math.sqrt(0.84), Math.sqrt(0.99), -Math.sqrt(0.2975)], 0.40544848],
  ])('divides modes 2 and 4 when leg 3 is reversed, with x0 = %d', (x0, inputs, z) => {
    const { rows } = reach(x0, inputs)[1];
    expect(rows).toContainEqual([2, 'x', expect.closeTo(9 / 160, 9)]);
    expect(rows).toContainEqual([4, 'z', expect.closeTo(z, 7)]);
  });

  it('finds the same aspects by sampling, without a closed-form inverse', () => {
    const robot = sampleRobot(MULTI_MODE, {}, { mode: '2' });
    const plain = { ...robot, modes: [{ ...robot.modes[0], inverse: undefined }] };
    const [bounded, sampled] = [robot, plain].map((each) =>
      atlas(each, 16, { workingMode: '+++', axes: [0, 2] }),
    );
    expect(signedVolumes(sampled)).toEqual(signedVolumes(bounded));
    expect([bounded.proved, sampled.proved]).toEqual([true, false]);
  });
});

describe('the studies', () => {
  it('proves a gap between two aspects of one sign', () => {
    const found = atlas(sampleRobot(DELTA_ROBOTS[1]), 16, { workingMode: '+++' });
    const [a, b] = found.aspects.map(({ heart }) => heart);
    expect(Math.sign(a.detA)).toBe(Math.sign(b.detA));
    expect(finish(compare(found, a, b))).toEqual({ finding: 'gap', proved: true });
  });

  it('counts every working mode, keeps within limits, and draws the joint space', () => {
    const run = (limits: string) =>
      study(
        {
          robot: 'orthoglide',
          studies: { aspects: { axes: 'x y', workingMode: 'all', view: 'inputs', limits, cells: 10 } },
        },
        'aspects',
      );
    const [free, limited] = ['ignored', 'kept'].map(run);
    const area = ({ tables = [] }: typeof free) =>
      tables[1].rows.reduce((total, row) => total + Number(row[3]), 0);
    expect(free.tables?.[0].rows).toHaveLength(8);
    // In z = 0 every working mode reaches a disc of radius 2, and the limits leave one of them.
    expect(area(free) / (4 * Math.PI)).toBeCloseTo(8, 0);
    expect(area(limited) / (4 * Math.PI)).toBeCloseTo(1, 0);
    expect(free.space?.chart?.of).toBe('inputs');
    expect(free.marks?.some((mark) => mark.shape === 'surface' && mark.triangles.length > 0)).toBe(true);
  });

  it('does not part two names of one pose by the sign that their chart gives det A', () => {
    const studies = { 'same-aspect': { pose: '4.5, 7.4, 6.8, 157.0231, 237.9946', cells: 10 } };
    expect(study({ robot: 'pentapod', studies }, 'same-aspect').certainty?.level).toBe('undecided');
  });

  it.each([
    ['9, 9, 9', /out of reach/],
    ['1, 2', /3/],
  ])('refuses the second pose %s', (pose, message) => {
    const studies = { 'same-aspect': { pose, cells: 10 } };
    expect(() => study({ robot: 'orthoglide', studies }, 'same-aspect')).toThrow(message);
  });
});
