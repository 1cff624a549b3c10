import { describe, expect, it } from 'vitest';
import { movePoint } from '../../geometry/pose';
import { rotate } from '../../geometry/quaternion';
import { randomPose } from '../../geometry/random-pose';
import { distance, dot, UNIT_AXES } from '../../geometry/vector';
import { seededRandom } from '../../math/random';
import { inertiaEllipsoid, meshOfObject } from './object-shape';

const poses = [0, 80].map((x) => ({ position: [x, 0, 0], quaternion: [0, 0, 0, 1] }));
const ellipsoidOf = (object, more = {}) => inertiaEllipsoid({ kind: 'poses', poses, object, ...more });
const asMesh = (mesh) => ({ shape: 'mesh', ...mesh });
const box = { shape: 'box', size: [2, 6, 10] };

function expectRadii({ radii }, expected, digits = 7) {
  radii.forEach((radius, index) => expect(radius).toBeCloseTo(expected[index], digits));
}

describe('the inertia ellipsoid', () => {
  it('touches the faces of a box, and grows with the weight on orientation', () => {
    expectRadii(ellipsoidOf(box), [1, 3, 5]);
    expectRadii(ellipsoidOf(box, { orientationWeight: 2 }), [2, 6, 10]);
    expectRadii(ellipsoidOf(undefined), [20, 20, 20]);
  });

  it('finds the frame of a box that lies anywhere, as loose triangles', () => {
    const where = randomPose(seededRandom(1), 1000);
    const { vertices, triangles } = meshOfObject(box);
    const loose = triangles.flatMap((index) => movePoint(where, vertices.slice(3 * index, 3 * index + 3)));
    const found = ellipsoidOf(asMesh({ vertices: loose, triangles: [...triangles.keys()] }));
    expectRadii(found, [1, 3, 5]);
    expect(distance(found.frame.position, where.position)).toBeLessThan(1e-9);
    for (const axis of UNIT_AXES) {
      const overlap = dot(rotate(found.frame.quaternion, axis), rotate(where.quaternion, axis));
      expect(Math.abs(overlap)).toBeCloseTo(1, 9);
    }
  });

  it('is the same for a disc and for its mesh, also inside out', () => {
    const disc = { shape: 'disc', radius: 1, thickness: 0.2 };
    const mesh = meshOfObject(disc);
    const expected = ellipsoidOf(disc).radii.toReversed();
    expectRadii(ellipsoidOf(asMesh(mesh)), expected, 2);
    expectRadii(ellipsoidOf(asMesh({ ...mesh, triangles: mesh.triangles.toReversed() })), expected, 2);
  });

  it('has the moments of a corner tetrahedron, moved by its offset', () => {
    const vertices = [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1];
    const found = ellipsoidOf(
      asMesh({ vertices, triangles: [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], offset: [5, 0, 0] }),
    );
    expect(distance(found.frame.position, [5.25, 0.25, 0.25])).toBeLessThan(1e-12);
    expectRadii(
      found,
      [1 / 80, 1 / 20, 1 / 20].map((variance) => Math.sqrt(3 * variance)),
    );
  });

  it('goes by the surface of a sheet or a tube, and by the vertices where there is none', () => {
    const vertices = [0, 0, 0, 4, 0, 0, 4, 2, 0, 0, 2, 0];
    expectRadii(ellipsoidOf(asMesh({ vertices, triangles: [0, 1, 2, 0, 2, 3] })), [0, 1, 2]);
    expectRadii(ellipsoidOf(asMesh({ vertices, triangles: [0, 0, 0, 1, 1, 1] })), [0, 0, Math.sqrt(12)]);
    const pipe = meshOfObject({ shape: 'box', size: [2, 2, 10] });
    const tube = asMesh({ ...pipe, triangles: pipe.triangles.slice(0, 24) });
    expectRadii(ellipsoidOf(tube), [Math.SQRT2, Math.SQRT2, 5]);
  });
});
