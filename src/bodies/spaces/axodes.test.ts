import { Triangle, Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { ballAround } from '../../geometry/ball';
import { composePoses, IDENTITY_POSE, invertPose, movePoint } from '../../geometry/pose';
import { verticesOf } from '../../geometry/solid/mesh';
import { add, advance, cross, dot, length, scale, subtract, unit } from '../../geometry/vector';
import { sizeOf } from '../../linkage/drive/rates';
import { publishedLoop } from '../../linkage/drive/samples';
import { placer } from '../../linkage/place';
import { axodesOf } from './axodes';

/** An open chain with the tool on its last link. */
function chain(...joints) {
  return {
    links: ['ground', ...joints.map((_, i) => `link${i + 1}`)],
    joints: joints.map(([point, direction, gearing = [0, 1]], i) => ({
      id: `j${i}`,
      links: [i, i + 1],
      axis: { point, direction: unit(direction) },
      gearing,
    })),
    ground: 0,
    drive: 0,
    tool: { link: joints.length, pose: { ...IDENTITY_POSE, position: [1, 1, 1] } },
  };
}

function distanceTo(mesh, point) {
  const corners = verticesOf(mesh).map((corner) => new Vector3(...corner));
  const [target, nearest] = [new Vector3(...point), new Vector3()];
  let least = Infinity;
  for (let i = 0; i < mesh.triangles.length; i += 3) {
    const triangle = new Triangle(...mesh.triangles.slice(i, i + 3).map((index) => corners[index]));
    least = Math.min(least, triangle.closestPointToPoint(target, nearest).distanceTo(target));
  }
  return least;
}

describe('axodesOf', () => {
  it.each([0.3, 1.7, 2.9, 5.8])('share the axis of the small displacement about drive angle %d', (angle) => {
    const linkage = publishedLoop();
    const { fixed, moving } = axodesOf(linkage);
    const [before, now, after] = [-1e-4, 0, 1e-4].map(
      (step) => placer(linkage)(angle + step)[linkage.tool.link],
    );
    const { position, quaternion } = composePoses(after, invertPose(before));
    const rodrigues = scale(quaternion.slice(0, 3), 1 / quaternion[3]);
    const direction = unit(rodrigues);
    const onAxis = scale(
      add(position, scale(cross(rodrigues, position), 1 / dot(rodrigues, rodrigues))),
      1 / 2,
    );
    const { centre } = ballAround(linkage.joints.map(({ axis }) => axis.point));
    const size = sizeOf(linkage);
    for (const place of [-0.3, 0.3]) {
      const point = advance(onAxis, direction, dot(subtract(centre, onAxis), direction) + place * size);
      expect(distanceTo(fixed, point)).toBeLessThan(3e-3 * size);
      expect(distanceTo(moving, movePoint(invertPose(now), point))).toBeLessThan(3e-3 * size);
    }
  });

  it('are two equal cylinders for a coin that rolls round another', () => {
    const { fixed, moving } = axodesOf(
      chain(
        [
          [0, 0, 0],
          [0, 0, 1],
        ],
        [
          [2, 0, 0],
          [0, 0, 1],
        ],
      ),
    );
    expect(fixed.triangles.length).toBeGreaterThan(0);
    for (const [x, y] of verticesOf(fixed)) expect(Math.hypot(x, y)).toBeCloseTo(1, 9);
    for (const [x, y] of verticesOf(moving)) expect(Math.hypot(x - 2, y)).toBeCloseTo(1, 9);
  });

  it('are the pitch cones of mitre gears, with their apex', () => {
    const { fixed, moving } = axodesOf(
      chain(
        [
          [0, 0, 1],
          [0, 0, 1],
        ],
        [
          [1, 0, 0],
          [1, 0, 0],
        ],
      ),
    );
    for (const [x, y, z] of verticesOf(fixed)) expect(Math.hypot(x, y)).toBeCloseTo(Math.abs(z), 6);
    for (const [x, y, z] of verticesOf(moving)) expect(Math.hypot(y, z)).toBeCloseTo(Math.abs(x), 6);
    expect(Math.min(...verticesOf(fixed).map(length))).toBeLessThan(1e-6);
  });

  it('are cut, and not bridged, at instants of pure translation', () => {
    const linkage = chain(
      [
        [0, 0, 0],
        [0, 0, 1],
      ],
      [
        [2, 0, 0],
        [0, 0, -1],
        [0, 4],
      ],
    );
    for (const mesh of Object.values(axodesOf(linkage))) {
      const points = verticesOf(mesh);
      const edges = mesh.triangles.map((from, i) =>
        subtract(points[from], points[mesh.triangles[i - (i % 3)]]),
      );
      expect(edges.length).toBeGreaterThan(0);
      expect(Math.max(...edges.map(length))).toBeLessThan(sizeOf(linkage));
      expect(Math.max(...points.map(length))).toBeLessThan(8 * sizeOf(linkage));
    }
  });

  it.each([
    [
      'a lone crank',
      chain([
        [3, 4, 5],
        [1, 2, 3],
      ]),
    ],
    [
      'a translation',
      chain(
        [
          [0, 0, 0],
          [1, 2, 3],
        ],
        [
          [2, 0, 0],
          [-1, -2, -3],
        ],
      ),
    ],
  ])('are empty for %s', (_, linkage) => {
    const empty = { vertices: [], triangles: [] };
    expect(axodesOf(linkage)).toEqual({ fixed: empty, moving: empty });
  });
});
