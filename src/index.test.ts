import { describe, expect, it } from 'vitest';
import { movePoint } from './geometry/pose';
import * as library from './index';

const { analyse, checkPath, directKinematics, inverseKinematics, readDesign, solve, writeDesign } = library;
const { InputError, NoSolution } = library;

const POSES = [
  { position: [-80, 0, 60], quaternion: [0, 0, 0, 1] },
  { position: [0, 70, 110], quaternion: [0.2, 0.3, 0.4, 0.8] },
  { position: [80, 0, 70], quaternion: [-0.5, 0.2, 0.8, 0.3] },
];
const BENNETT = { task: { kind: 'poses', poses: POSES }, bodies: { barRadius: 3 } };
const fourBar = (...lengths) => ({ task: { kind: 'four-bar', lengths } });
const ORTHOGLIDE = { robot: 'orthoglide', dimensions: { L: 2 } };

const near = (values) => values.map((value) => expect.closeTo(value, 7));

it('exports what it has promised, and no more', () => {
  expect(Object.keys(library).sort().join(' ')).toBe(
    'InputError NoSolution analyse checkPath directKinematics inverseKinematics readDesign solve writeDesign',
  );
});

describe('a solution', () => {
  it('meets its poses at its stops, with every hinge on both of its links', () => {
    const { linkage, stops, place } = solve(BENNETT);
    expect(stops.map((stop) => place(stop).tool.position)).toEqual(POSES.map((pose) => near(pose.position)));
    const { links, joints } = place(77);
    const poseOf = (id) => links.find((link) => link.id === id);
    linkage.joints.forEach((joint, index) => {
      for (const id of joint.links)
        expect(movePoint(poseOf(id), joint.point)).toEqual(near(joints[index].point));
    });
    expect(Math.abs(joints.find(({ id }) => id === linkage.drive).value)).toBeCloseTo(77);
  });

  it('is the same after saving, whatever the caller did to an earlier one', () => {
    const first = solve(BENNETT);
    const [text, linkage, placed] = [
      writeDesign(first.design),
      JSON.stringify(first.linkage),
      first.place(9),
    ];
    first.linkage.joints[0].direction.fill(0);
    for (const { position } of first.place(9).links) position.fill(1);
    expect(first.place(9)).toEqual(placed);
    expect(JSON.stringify(solve(readDesign(`\uFEFF${text}`)).linkage)).toBe(linkage);
  });
});

it('analyses a four-bar and a motion', () => {
  expect(analyse(fourBar(20, 70, 50, 60))).toMatchObject({ input: 'crank', output: 'rocker', grashof: true });
  const { factorizations } = analyse({ task: { kind: 'motion', formula: '(t - i)(t - 2*j - eps*k)' } });
  expect(factorizations).toHaveLength(2);
});

describe('a robot', () => {
  it('has the inputs that Pythagoras gives', () => {
    const { solutions } = inverseKinematics(ORTHOGLIDE, { z: 0.3, y: 0.2, x: 0.1 });
    expect(solutions).toHaveLength(8);
    expect(solutions.find(({ workingMode }) => workingMode === '+++').inputs).toEqual(
      near([0.1 + Math.sqrt(3.87), 0.2 + Math.sqrt(3.9), 0.3 + Math.sqrt(3.95)]),
    );
    expect(inverseKinematics(ORTHOGLIDE, { x: 9, y: 0, z: 0 }).solutions).toEqual([]);
  });

  it('goes from inputs to poses and back in every operation mode', () => {
    const [robot, inputs] = [{ robot: '3-rps', dimensions: { g: 1, h: 1 } }, [3.9, 3.24, 3.24]];
    const { solutions } = directKinematics(robot, inputs);
    expect(new Set(solutions.map(({ mode }) => mode)).size).toBe(2);
    for (const { pose, mode } of solutions)
      expect(inverseKinematics(robot, pose, mode).solutions.map((each) => each.inputs)).toContainEqual(
        near(inputs),
      );
  });

  it('is singular where its legs stand across their rails', () => {
    const { verdict, singularAt } = checkPath(ORTHOGLIDE, { x: 't', y: 0, z: 0, range: [0, 3] });
    expect(verdict).toBe('singular');
    expect(singularAt.at(-1)).toBeCloseTo(2);
  });
});

it.each([
  [() => solve('{}'), InputError, /readDesign/],
  [() => readDesign(new Uint8Array(2)), InputError, /text/],
  [() => writeDesign(fourBar(1, 2, 3)), InputError, /^task\.lengths/],
  [() => solve(fourBar(1, NaN, 3, 4)), InputError, /NaN/],
  [() => solve(fourBar(1, 1, 1, 9)), NoSolution, /\w/],
  [() => solve(fourBar(20, 70, 50, 60)).place(), InputError, /degrees/],
  [() => directKinematics({ robot: 'arm' }, []), InputError, /orthoglide/],
  [() => directKinematics(ORTHOGLIDE, [1]), InputError, /takes 3/],
  [() => inverseKinematics(ORTHOGLIDE, { x: 0, y: 0 }), InputError, /x, y, z/],
  [() => inverseKinematics(ORTHOGLIDE, { x: 0, y: 0, z: 0 }, 1), InputError, /^mode/],
  [() => checkPath(ORTHOGLIDE, { x: 't +', y: 0, z: 0, range: [0, 1] }), InputError, /x/],
])('refuses with a named error: %#', (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});
