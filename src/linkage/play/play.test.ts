import { Matrix, solve } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { composePoses, IDENTITY_POSE, turnAbout } from '../../geometry/pose';
import { add, basisAcross, distance, length, ORIGIN, scale, subtract, unit } from '../../geometry/vector';
import { seededRandom } from '../../math/random';
import { randomFactor } from '../../motion/random-factor';
import { rotationOf } from '../../motion/rotation-factor';
import { DIRECT, jointAngle } from '../gearing';
import { jointsByLink } from '../linkage';
import { loopLength } from '../loop/loop';
import { randomLoops } from '../loop/random-loops';
import { loopsOf } from '../loops';
import { cycleAngles, placer } from '../place';
import { assembleCrank, assembleScissor } from '../scissor/assemble';
import { flatPositions } from '../scissor/flat-positions';
import { growLadder } from '../scissor/flips';
import { mapPoints } from '../transform';
import { dimensionsOf } from './dimensions';
import { playNeeded } from './play';
import { FREEDOMS, takeUpper } from './take-up';

const REQUEST = { lengthError: 0.1, angleError: 0.002, hubLength: 8 };

function printable(seed, degree) {
  const [{ linkage }] = randomLoops(seededRandom(seed), degree);
  return mapPoints(linkage, (point) => scale(point, 400 / loopLength(linkage)));
}

function scissor(seed, cells, kind) {
  const random = seededRandom(seed);
  function rotation() {
    const { axis, root } = rotationOf(randomFactor(random));
    const direction = kind === 'planar' ? [0, 0, Math.sign(axis.direction[2])] : axis.direction;
    return { axis: { point: kind === 'spherical' ? ORIGIN : axis.point, direction }, root };
  }
  const ladder = growLadder(Array.from({ length: cells }, rotation), { ...rotation(), rung: 0 });
  const layout = {
    planar: { kind, normal: [0, 0, 1] },
    spherical: { kind, centre: ORIGIN, radius: 1 },
    spatial: { kind },
  }[kind];
  const linkage = assembleScissor(ladder, { ...IDENTITY_POSE, position: [1, 0, 0] }, layout);
  return mapPoints(linkage, (point) => scale(point, 50));
}

/** The play for several flaws at once, as each joint's radial, axial and tilt. */
function firstOrder(linkage, placement, flaws) {
  const takeUp = takeUpper(linkage, loopsOf(linkage), REQUEST.hubLength)(placement);
  const sum = new Float64Array(FREEDOMS * linkage.joints.length);
  for (const flaw of flaws) takeUp(flaw).forEach((value, k) => (sum[k] += value));
  return sizesOf(sum, FREEDOMS);
}

function sizesOf(values, stride) {
  return Array.from({ length: values.length / stride }, (_, joint) => {
    const [x, y, z, u, v] = values.slice(stride * joint);
    return { radial: Math.hypot(x, y), axial: Math.abs(z), tilt: Math.hypot(u, v) };
  });
}

const displacement = (point, shift, turn) =>
  composePoses(
    { ...IDENTITY_POSE, position: shift },
    turnAbout({ point, direction: unit(turn) }, length(turn)),
  );

/** Joins finitely flawed links with finite play, and closes each loop by Gauss-Newton steps of least play. */
function closeExactly(linkage, angle, flaws) {
  const lever = REQUEST.hubLength / 2;
  function across(joint, values) {
    const { axis, links, gearing } = linkage.joints[joint];
    const [x, y, z, u, v, extra] = values.slice(6 * joint);
    const [first, second] = basisAcross(axis.direction);
    const mix = (a, b, c) => add(add(scale(first, a), scale(second, b)), scale(axis.direction, c));
    const bore = (link, sign) =>
      flaws
        .filter((flaw) => flaw.joint === joint && flaw.link === link)
        .map(({ shift, turn }) => displacement(axis.point, scale(shift, sign), scale(turn, sign)));
    const play = displacement(axis.point, mix(x, y, z), mix(u, v, 0));
    const turn = turnAbout(axis, jointAngle(gearing, angle) + extra);
    return [...bore(links[0], 1), play, turn, ...bore(links[1], -1)].reduce(composePoses);
  }
  const back = ({ position, quaternion: [x, y, z, w] }) =>
    composePoses(
      { position: ORIGIN, quaternion: [-x, -y, -z, w] },
      { ...IDENTITY_POSE, position: scale(position, -1) },
    );
  const misfit = (values) =>
    loopsOf(linkage).flatMap((loop) => {
      const { position, quaternion } = loop.joints
        .map((joint, place) => {
          const forwards = linkage.links[linkage.joints[joint].links[0]] === loop.linkage.links[place];
          return forwards ? across(joint, values) : back(across(joint, values));
        })
        .reduce(composePoses);
      return [...position, ...quaternion.slice(0, 3).map((part) => 100 * part)];
    });
  const ease = linkage.joints.flatMap(() => [1, 1, 1, 1 / lever, 1 / lever, 300]);
  let values = ease.map(() => 0);
  for (let step = 0; step < 5; step++) {
    const rest = misfit(values);
    const nudged = (k, by) => misfit(values.with(k, values[k] + by));
    const slopes = ease.map((weight, k) => {
      const [up, down] = [nudged(k, 1e-5), nudged(k, -1e-5)];
      return up.map((value, row) => (weight * (value - down[row])) / 2e-5);
    });
    const jacobian = new Matrix(slopes).transpose();
    const target = jacobian
      .mmul(Matrix.columnVector(values.map((value, k) => value / ease[k])))
      .sub(Matrix.columnVector(rest));
    const least = jacobian.transpose().mmul(solve(jacobian.mmul(jacobian.transpose()), target));
    values = least.to1DArray().map((value, k) => value * ease[k]);
  }
  expect(Math.hypot(...misfit(values))).toBeLessThan(1e-6);
  return sizesOf(values, 6);
}

const largest = (sizes, figure) => Math.max(...sizes.map((each) => each[figure]));
const stretch = (link, joint, shift) => ({ link, joint, shift, turn: ORIGIN });

describe('the play that takes up a flaw', () => {
  it.each([
    ['a Bennett linkage', printable(1, 2)],
    ['a 6R loop', printable(2, 3)],
    ['a spatial scissor', scissor(3, 3, 'spatial')],
    ['a spherical scissor', scissor(4, 2, 'spherical')],
    ['a planar scissor', scissor(5, 2, 'planar')],
  ])('agrees with the closure of %s by least squares', (_, linkage) => {
    const random = seededRandom(7);
    const flaws = dimensionsOf(linkage, { lengthError: 1e-3, angleError: 2e-5 })
      .map(({ flaw }) => flaw)
      .filter(() => random() < 0.6);
    for (const angle of [0.7, 4]) {
      const [ours, exact] = [
        firstOrder(linkage, placer(linkage)(angle), flaws),
        closeExactly(linkage, angle, flaws),
      ];
      for (const figure of ['radial', 'axial', 'tilt']) {
        const most = largest(exact, figure);
        ours.forEach((each, joint) =>
          expect(Math.abs(each[figure] - exact[joint][figure])).toBeLessThan(0.02 * most + 1e-9),
        );
      }
      expect(largest(exact, 'tilt')).toBeGreaterThan(1e-7);
    }
  });

  it('is none for a Bennett linkage that is too large all over, and some if one link alone is', () => {
    const bennett = printable(1, 2);
    const flaws = jointsByLink(bennett).map(([a, b], link) =>
      stretch(link, b, scale(subtract(bennett.joints[b].axis.point, bennett.joints[a].axis.point), 0.01)),
    );
    const placement = placer(bennett)(2);
    expect(largest(firstOrder(bennett, placement, flaws), 'tilt')).toBeLessThan(1e-7);
    expect(largest(firstOrder(bennett, placement, flaws.slice(0, 1)), 'tilt')).toBeGreaterThan(1e-4);
  });

  it("is none for a planar four-bar's lengths, while an offset is shared by its four joints", () => {
    const corners = [
      [0, 0, 0],
      [10, 30, 0],
      [70, 60, 0],
      [90, 0, 0],
    ];
    const joints = corners.map((point, k) => ({
      id: `j${k}`,
      links: [k, (k + 1) % 4],
      axis: { point, direction: [0, 0, 1] },
      gearing: DIRECT,
    }));
    const fourBar = {
      links: ['a', 'b', 'c', 'd'],
      joints,
      ground: 0,
      drive: 0,
      tool: { link: 2, pose: IDENTITY_POSE },
    };
    const home = placer(fourBar)(0);
    for (const { dimension, flaw } of dimensionsOf(fourBar, REQUEST)) {
      const play = firstOrder(fourBar, home, [flaw]);
      expect(largest(play, 'radial')).toBeLessThan(1e-8);
      if (dimension.kind === 'length')
        expect(largest(play, 'tilt') + largest(play, 'axial')).toBeLessThan(1e-8);
      else expect(largest(play, 'tilt')).toBeGreaterThan(1e-5);
    }
    const stiff = takeUpper(fourBar, loopsOf(fourBar), 1e4)(home)(stretch(0, 0, [0, 0, 0.1]));
    expect(sizesOf(stiff, FREEDOMS).reduce((sum, { axial }) => sum + axial, 0)).toBeCloseTo(0.1, 2);
  });
});

describe('playNeeded', () => {
  it('finds that a crossed four-bar needs radial play where it lies flat: its four errors, shared by four joints', () => {
    const cell = scissor(5, 1, 'planar');
    const { worst, typical } = playNeeded(cell, { ...REQUEST, angleError: 0 });
    expect(worst.radial).toBeCloseTo(REQUEST.lengthError, 4);
    expect(typical.radial).toBeCloseTo(REQUEST.lengthError / 2, 4);
    const [{ flaw }] = dimensionsOf(cell, REQUEST);
    expect(
      largest(firstOrder(cell, placer(cell)(flatPositions(cell)[0] + 0.3), [flaw]), 'radial'),
    ).toBeLessThan(1e-6);
  });

  it('adds up the errors, and finds the peak that closer samples find', () => {
    const loop = printable(2, 3);
    const report = playNeeded(loop, REQUEST);
    const flaws = dimensionsOf(loop, REQUEST).map(({ flaw }) => flaw);
    const [place, takeUpIn] = [placer(loop), takeUpper(loop, loopsOf(loop), REQUEST.hubLength)];
    const tilts = cycleAngles(loop, 50).map((angle) => {
      const takeUp = takeUpIn(place(angle));
      return flaws.reduce((sum, flaw) => sum + sizesOf(takeUp(flaw), FREEDOMS)[report.joint].tilt, 0);
    });
    expect(report.joints[report.joint].worst.tilt / Math.max(...tilts)).toBeCloseTo(1, 2);
    expect(report.typical.tilt).toBeLessThan(report.worst.tilt);
    expect(report.typical.tilt).toBeGreaterThan(report.worst.tilt / Math.sqrt(flaws.length));
    expect(report.worst.tiltClearance).toBeCloseTo(report.worst.tilt * REQUEST.hubLength, 12);
    expect(report.worst.clearance).toBeGreaterThanOrEqual(report.worst.tiltClearance);
    expect(report.dimensions).toHaveLength(36);
    expect(report.dimensions.map(({ play }) => play)).toEqual(
      report.dimensions.map(({ play }) => play).sort((a, b) => b - a),
    );
  });

  it.each([1e-5, 1e3])('gives the same answer at %d times the size, far from the origin', (size) => {
    const loop = printable(3, 3);
    const moved = mapPoints(loop, (point) => scale(add(point, [1e5, 0, 0]), size));
    const [plain, scaled] = [
      playNeeded(loop, REQUEST),
      playNeeded(moved, { ...REQUEST, lengthError: 0.1 * size, hubLength: 8 * size }),
    ];
    expect(scaled.worst.clearance / size / plain.worst.clearance).toBeCloseTo(1, 3);
    expect(scaled.dimensions[0]).toMatchObject({ ...plain.dimensions[0], play: expect.any(Number) });
  });

  it('is not upset by axes that are all but parallel', () => {
    const flat = scissor(5, 2, 'planar');
    const joints = flat.joints.map((joint, k) => ({
      ...joint,
      axis: { ...joint.axis, direction: unit(add(joint.axis.direction, [1e-9 * k, 0, 0])) },
    }));
    const [a, b] = [flat, { ...flat, joints }].map((linkage) => playNeeded(linkage, REQUEST).worst);
    expect(distance([a.radial, a.axial, a.clearance], [b.radial, b.axial, b.clearance])).toBeLessThan(
      0.1 * a.clearance,
    );
  });

  it('asks for no play without a loop, and refuses bad sizes', () => {
    const crank = assembleCrank(
      { axis: { point: ORIGIN, direction: [0, 0, 1] } },
      { ...IDENTITY_POSE, position: [1, 0, 0] },
    );
    expect(playNeeded(crank, REQUEST)).toMatchObject({ worst: { clearance: 0 }, dimensions: [] });
    expect(() => playNeeded(crank, { ...REQUEST, hubLength: 0 })).toThrow(/hubLength/);
    expect(() => playNeeded(crank, { ...REQUEST, angleError: NaN })).toThrow(/angleError/);
  });
});
