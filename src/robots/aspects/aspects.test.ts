import { describe, expect, it } from 'vitest';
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

describe('two poses', () => {
  it('of one sign are proved apart by a gap', () => {
    const found = atlas(sampleRobot(DELTA_ROBOTS[1]), 16, { workingMode: '+++' });
    const [a, b] = found.aspects.map(({ heart }) => heart);
    expect(Math.sign(a.detA)).toBe(Math.sign(b.detA));
    expect(finish(compare(found, a, b))).toEqual({ finding: 'gap', proved: true });
  });
});
