import { describe, expect, test } from 'vitest';
import type { Pose } from '../../geometry/pose';
import { rotate } from '../../geometry/quaternion';
import {
  UNIT_AXES,
  add,
  advance,
  distance,
  dot,
  scale,
  subtract,
  unit,
  type Vec3,
} from '../../geometry/vector';
import { toRadians } from '../../math/angle';
import { framePoints } from '../camera/frame';
import { Viewport } from '../camera/viewport';
import { roundStep, snapTo } from '../round';
import { angleAround, shiftOnSphere, shiftPoint, slideAlong, turnPose, viewGrip } from './grips';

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
    const moved = shiftPoint(pose.position, viewGrip(view.forward), pressed, rayTo(offset))!;
    expect(distance(moved, near(offset)) / size).toBeLessThan(1e-9);
  });

  test('snaps the coordinates that a grip moves, and no others', () => {
    const step = roundStep(size / 10);
    const [x, y, z] = pose.position;
    const slid = shiftPoint(
      pose.position,
      { kind: 'arrow', direction: Z },
      pressed,
      rayTo([0, 0, 0.33]),
      step,
    )!;
    expect(slid).toEqual([x, y, snapTo(55.9 * size, step)]);
    const position = shiftPoint(
      pose.position,
      { kind: 'plane', direction: Z },
      pressed,
      rayTo([0.2, 0.3, 0]),
      step,
    )!;
    expect(position).toEqual([snapTo(1234.8 * size, step), snapTo(-987.4 * size, step), z]);
  });

  test('keeps strictly to an oblique plane while it snaps', () => {
    const grip = { kind: 'plane', direction: unit([1, -2, 3]), strict: true } as const;
    const moved = shiftPoint(pose.position, grip, pressed, rayTo([0.6, 0.3, 0]), roundStep(size / 10))!;
    expect(distance(moved, near([0.6, 0.3, 0])) / size).toBeLessThan(0.1);
    expect(Math.abs(dot(subtract(moved, pose.position), grip.direction)) / size).toBeLessThan(1e-12);
  });

  test.each([1, -1])('follows the pointer over side %d of a sphere, and stays on it beyond', (side) => {
    const inwards = scale(view.forward, side);
    const sphere = { centre: near(inwards), radius: size };
    const offset = add(scale(inwards, 0.2), scale(view.right, 0.6));
    expect(
      distance(shiftOnSphere(pose.position, sphere, pressed, rayTo(offset)), near(offset)) / size,
    ).toBeLessThan(1e-9);
    const beyond = shiftOnSphere(pose.position, sphere, pressed, rayTo(scale(view.up, 3)));
    expect(distance(beyond, sphere.centre) / size).toBeCloseTo(1, 9);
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
