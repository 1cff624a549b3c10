import { describe, expect, test } from 'vitest';
import { movePoint } from '../../geometry/pose';
import { randomPose } from '../../geometry/random-pose';
import { boxMesh, discMesh } from '../../geometry/solid/mesh';
import { add, scale } from '../../geometry/vector';
import { randomLoops } from '../../linkage/loop/random-loops';
import { anglesRoundTurn, TURN } from '../../math/angle';
import { seededRandom } from '../../math/random';
import { hullGap } from '../hull-gap';
import { floorSolid, solidsFor } from './solids';

const loop = randomLoops(seededRandom(1), 2)[0].linkage;
const pose = randomPose(seededRandom(2), 30);
const gapTo = (solids, point) =>
  Math.min(...solids.map((solid) => hullGap(solid, { points: [point], radius: 0 })));
const pointsOf = ({ vertices }) =>
  Array.from({ length: vertices.length / 3 }, (_, i) => vertices.slice(3 * i, 3 * i + 3));

/** The gap from a point in the mesh's frame to its solids as an obstacle. */
function enclosed(mesh) {
  const solids = solidsFor(loop, { obstacles: [{ mesh, pose }] });
  expect(solids.length).toBeLessThanOrEqual(12);
  expect(Math.max(...solids.map(({ points }) => points.length))).toBeLessThanOrEqual(32);
  const gap = (point) => gapTo(solids, movePoint(pose, point));
  expect(Math.max(...pointsOf(mesh).map(gap))).toBeLessThan(1e-9);
  return { solids, gap };
}

/** Overlapping boxes, each a size and a centre, as one soup of triangles. */
function boxes(...list) {
  return {
    vertices: list.flatMap(([size, centre]) =>
      pointsOf(boxMesh(size)).flatMap((point) => add(point, centre)),
    ),
    triangles: list.flatMap(([size], box) => boxMesh(size).triangles.map((index) => index + 8 * box)),
  };
}

function surface(rows, columns, pointAt) {
  const cells = [...Array(rows * columns).keys()].map((i) => [Math.floor(i / columns), i % columns]);
  const at = (row, column) => (row % rows) * columns + (column % columns);
  return {
    vertices: cells.flatMap(([row, column]) => pointAt(row / rows, column / columns)),
    triangles: cells.flatMap(([r, c]) => [
      at(r, c),
      at(r + 1, c),
      at(r + 1, c + 1),
      at(r, c),
      at(r + 1, c + 1),
      at(r, c + 1),
    ]),
  };
}

const torus = (big, small) =>
  surface(24, 10, (u, v) => {
    const radius = big + small * Math.cos(TURN * v);
    return [radius * Math.cos(TURN * u), radius * Math.sin(TURN * u), small * Math.sin(TURN * v)];
  });

test('a box is its eight corners', () => {
  const { solids, gap } = enclosed(boxMesh([2, 4, 6]));
  expect(solids.map(({ points }) => points.length)).toEqual([8]);
  expect(gap([0, 5, 0])).toBeCloseTo(3, 9);
});

test('a disc is enclosed with the bulges between its 64 corners, in the frame of the tool', () => {
  const solids = solidsFor(loop, { object: discMesh(35, 2) });
  expect(solids).toMatchObject([{ role: 'object', link: loop.tool.link }]);
  const rim = (radius) =>
    anglesRoundTurn(384).map((angle) =>
      gapTo(solids, movePoint(loop.tool.pose, [radius * Math.cos(angle), radius * Math.sin(angle), 0.5])),
    );
  expect(Math.max(...rim(35))).toBeLessThan(1e-9);
  expect(Math.min(...rim(35.35))).toBeGreaterThan(0);
});

describe('openings stay open', () => {
  const legs = [-45, 45].flatMap((x) =>
    [-25, 25].map((y) => [
      [6, 6, 70],
      [x, y, 35],
    ]),
  );
  const table = boxes(
    [
      [100, 60, 4],
      [0, 0, 72],
    ],
    ...legs,
  );

  test.each([
    ['a table', table],
    ['a table that is inside out', { ...table, triangles: table.triangles.toReversed() }],
  ])('under %s', (_, mesh) => {
    const { solids, gap } = enclosed(mesh);
    expect(solids).toHaveLength(5);
    expect(gap([0, 0, 30])).toBeCloseTo(40, 3);
    expect(gap([45, 0, 30])).toBeCloseTo(22, 3);
  });

  test('in a ring', () => {
    expect(enclosed(torus(50, 8)).gap([0, 0, 0])).toBeGreaterThan(0.75 * 42);
  });

  test('in a sheet with a window', () => {
    const square = [
      [1, 1, 0],
      [-1, 1, 0],
      [-1, -1, 0],
      [1, -1, 0],
    ];
    const vertices = [50, 30].flatMap((size) => square.flatMap((corner) => scale(corner, size)));
    const triangles = [0, 1, 2, 3].flatMap((i) => [
      i,
      (i + 1) % 4,
      4 + ((i + 1) % 4),
      i,
      4 + ((i + 1) % 4),
      4 + i,
    ]);
    expect(enclosed({ vertices, triangles }).gap([0, 0, 0])).toBeCloseTo(30, 3);
  });
});

test('the inside of a lumpy body is enclosed too, where cuts meet in it', () => {
  const radiusAt = ([x, y, z]) => 10 + 4 * Math.sin(5 * x) * Math.cos(4 * y + 3 * z);
  const onSphere = (u, v) => {
    const polar = (Math.PI * u * 16) / 15;
    return [Math.sin(polar) * Math.cos(TURN * v), Math.sin(polar) * Math.sin(TURN * v), Math.cos(polar)];
  };
  const mesh = surface(16, 20, (u, v) => scale(onSphere(u, v), radiusAt(onSphere(u, v))));
  const { solids, gap } = enclosed(mesh);
  expect(solids.length).toBeGreaterThan(4);
  const inside = pointsOf(mesh).flatMap((point) => [0.2, 0.5, 0.8].map((share) => scale(point, share)));
  expect(Math.max(...inside.map(gap))).toBeLessThan(1e-9);
});

test('a mesh that has shrunk to a point is that point', () => {
  const { gap } = enclosed({ vertices: [1, 2, 3, 1, 2, 3, 1, 2, 3], triangles: [0, 1, 2] });
  expect(gap([1, 2, 5])).toBeCloseTo(2, 9);
});

test('the floor is a half space', () => {
  const floor = [floorSolid(loop, -3)];
  expect([gapTo(floor, [1e12, 0, -1]), gapTo(floor, [0, -1e12, -1e9 - 3])]).toEqual([2, -1e9]);
});
