import { describe, expect, test } from 'vitest';
import type { Pose } from '../../geometry/pose';
import { rotate } from '../../geometry/quaternion';
import { add, advance, distance, scale, type Vec3 } from '../../geometry/vector';
import { toRadians } from '../../math/angle';
import { framePoints } from '../camera/frame';
import { Viewport } from '../camera/viewport';
import { roundStep, snapTo } from '../round';
import { angleAround, shiftPose, slideAlong, turnPose, UNIT_AXES, viewGrip } from './grips';

const [X, Y, Z] = UNIT_AXES;

describe.each([1e-3, 1, 1e5])('a design of size %d, far from the origin', (size) => {
  const pose: Pose = { position: scale([1234.567, -987.654, 55.555], size), quaternion: [0, 0, 0, 1] };
  const near = (offset: Vec3) => advance(pose.position, offset, size);
  const corners = [near([-1, -1, -1]), near([1, 1, 1]), near([1, -1, 0])];
  const view = new Viewport();
  view.resize(800, 600);
  framePoints(view, corners, 40);
  const rayTo = (offset: Vec3) => view.rayThrough(view.project(near(offset))!);
  const pressed = rayTo([0, 0, 0]);

  test('is framed in the picture', () => {
    expect(corners.every((corner) => view.shows(corner))).toBe(true);
    expect(size / view.pixelAt(pose.position)).toBeGreaterThan(50);
  });

  test('follows the pointer in the plane of the screen', () => {
    const offset = add(scale(view.right, 0.3), scale(view.up, -0.2));
    const moved = shiftPose(pose, viewGrip(view.forward), pressed, rayTo(offset))!;
    expect(distance(moved.position, near(offset)) / size).toBeLessThan(1e-9);
  });

  test('snaps the coordinates that a grip moves, and no others', () => {
    const step = roundStep(size / 10);
    const [x, y, z] = pose.position;
    const slid = shiftPose(pose, { kind: 'arrow', direction: Z }, pressed, rayTo([0, 0, 0.33]), step)!;
    expect(slid.position).toEqual([x, y, snapTo(55.9 * size, step)]);
    const { position } = shiftPose(
      pose,
      { kind: 'plane', direction: Z },
      pressed,
      rayTo([0.2, 0.3, 0]),
      step,
    )!;
    expect(position).toEqual([snapTo(1234.8 * size, step), snapTo(-987.4 * size, step), z]);
  });

  test('turns right-handedly, in steps of 15° if asked', () => {
    const line = { point: pose.position, direction: Z };
    const to = rayTo([Math.cos(toRadians(40)), Math.sin(toRadians(40)), 0]);
    expect(angleAround(line, rayTo(X), to, false)).toBeCloseTo(toRadians(40), 9);
    expect(angleAround(line, rayTo(X), to, true)).toBeCloseTo(toRadians(45), 12);
    expect(distance(rotate(turnPose(pose, Z, Math.PI / 2).quaternion, X), Y)).toBeLessThan(1e-12);
  });

  test('does not slide along a line seen end on', () => {
    const line = { point: pose.position, direction: pressed.direction };
    expect(slideAlong(line, pressed, rayTo(X))).toBeUndefined();
  });
});

test('a view from the top drags at a constant height', () => {
  expect(viewGrip([0, 1e-5, -Math.sqrt(1 - 1e-10)]).direction).toEqual(Z);
});

test('steps and their multiples are round numbers', () => {
  expect([0.0013, 0.3, 7, 10, 4999].map(roundStep)).toEqual([0.001, 0.2, 5, 10, 2000]);
  expect(snapTo(0.31, 0.1)).toBe(0.3);
});
