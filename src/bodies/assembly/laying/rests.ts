/* The ways in which a part can lie on a table: on a face of its convex hull that has its barycentre above it. */
import { ballAround } from '../../../geometry/ball';
import { type Face, grown, heightOver, tetrahedron } from '../../../geometry/convex/polytope';
import { reachAlong } from '../../../geometry/convex/support';
import { ellipsoidOfMesh } from '../../../geometry/solid/inertia';
import { cornersOf, type Mesh, verticesOf } from '../../../geometry/solid/mesh';
import { cross, distance, dot, length, subtract, type Vec3 } from '../../../geometry/vector';

export interface Rests {
  readonly barycentre: Vec3;
  /** The part's vertices on its convex hull, from the barycentre. */
  readonly outermost: readonly Vec3[];
  /** The directions that can point down, the best first. */
  readonly downs: readonly Vec3[];
}

/** Points within this share of the part's size of a plane lie in it: meshes have seven digits. */
const IN_PLANE = 2e-6;

/** A part lies the better the lower its barycentre is, and the more of it touches the bed. */
export function restsOf(mesh: Mesh): Rests {
  const barycentre = ellipsoidOfMesh(mesh).frame.position;
  const centred = (point: Vec3): Vec3 => subtract(point, barycentre);
  const points = verticesOf(mesh).map(centred);
  const triangles = cornersOf(mesh).map((corners) => corners.map(centred));
  const flat = IN_PLANE * ballAround(points).radius;
  const { vertices, faces } = convexHull(points, flat);
  const contact = (face: Face): number =>
    triangles
      .filter((corners) => corners.every((corner) => heightOver(face, corner) > -10 * flat))
      .reduce((area, [a, b, c]) => area + length(cross(subtract(b, a), subtract(c, a))) / 2, 0);
  const downs = faces
    .filter((face) => isUnderOrigin(face, vertices, flat))
    .map((face) => ({
      down: face.normal,
      cost: reachAlong(vertices, face.normal) - Math.sqrt(contact(face)),
    }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ down }) => down);
  return { barycentre, outermost: vertices, downs };
}

function isUnderOrigin({ corners, normal }: Face, vertices: readonly Vec3[], slack: number): boolean {
  return corners.every((corner, side) => {
    const [from, to] = [vertices[corner], vertices[corners[(side + 1) % 3]]];
    return dot(cross(from, to), normal) >= -slack * distance(from, to);
  });
}

/** Quickhull's order, the furthest point first, which keeps the faces well shaped. */
function convexHull(points: readonly Vec3[], flat: number): { vertices: Vec3[]; faces: Face[] } {
  const furthest = (away: (point: Vec3) => number): Vec3 =>
    points.reduce((best, point) => (away(point) > away(best) ? point : best));
  const a = furthest(length);
  const b = furthest((point) => distance(point, a));
  const across = (point: Vec3): Vec3 => cross(subtract(b, a), subtract(point, a));
  const c = furthest((point) => length(across(point)));
  const vertices = [a, b, c, furthest((point) => Math.abs(dot(across(c), subtract(point, a))))];
  let faces = tetrahedron(vertices);
  const unused = new Set(points.filter((point) => !vertices.includes(point)));
  // Faces that survive a step keep their order, and new ones come last, so those before `settled` are final.
  for (let settled = 0; settled < faces.length;) {
    let [apex, height]: [Vec3 | undefined, number] = [undefined, flat];
    for (const point of unused) {
      const over = heightOver(faces[settled], point);
      if (over > height) [apex, height] = [point, over];
    }
    if (!apex) {
      settled++;
      continue;
    }
    unused.delete(apex);
    vertices.push(apex);
    faces = grown(faces, vertices, flat);
  }
  return { vertices, faces };
}
