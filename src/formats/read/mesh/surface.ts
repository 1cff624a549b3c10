/* Triangles that share their vertices. */
import { MeshoptSimplifier } from 'meshoptimizer/simplifier';
import { cross, dot, type Vec3 } from '../../../geometry/vector';

export interface Surface {
  /** x, y and z of each vertex. */
  readonly vertices: Float32Array;
  readonly triangles: Uint32Array;
}

/** Errors are shares of the mesh's size. With this one, only the count of triangles ends a simplification. */
const ANY_ERROR = 1;

export const triangleCount = ({ triangles }: Surface): number => triangles.length / 3;

/** Joins equal vertices, and drops triangles that collapse thereby and vertices that none uses. */
export async function weld({ vertices, triangles }: Surface): Promise<Surface> {
  await MeshoptSimplifier.ready;
  const first = MeshoptSimplifier.generatePositionRemap(vertices, 3);
  const joined = triangles.map((vertex) => first[vertex]);
  const kept = joined.filter((_, corner) => {
    const start = corner - (corner % 3);
    const [a, b, c] = [joined[start], joined[start + 1], joined[start + 2]];
    return a !== b && b !== c && c !== a;
  });
  if (kept.length === 0) return { vertices: new Float32Array(), triangles: kept };
  // This renumbers `kept` in place, and gives the unused vertices an index past the end.
  const [renumbered, count] = MeshoptSimplifier.compactMesh(kept);
  const used = new Float32Array(3 * count);
  renumbered.forEach((to, from) => {
    if (to < count) used.set(vertices.subarray(3 * from, 3 * from + 3), 3 * to);
  });
  return { vertices: used, triangles: kept };
}

/**
 * Collapses edges by their quadric error, and moves the remaining vertices to where they fit best, which keeps
 * the volume. Where the topology does not allow enough collapses, neighbouring vertices are merged regardless.
 */
export async function simplify(surface: Surface, most: number): Promise<Surface> {
  await MeshoptSimplifier.ready;
  const [vertices, triangles] = [surface.vertices.slice(), surface.triangles.slice()];
  const noAttributes = [new Float32Array(), 0, [], null] satisfies [Float32Array, number, number[], null];
  const [count] = MeshoptSimplifier.simplifyWithUpdate(
    triangles,
    vertices,
    3,
    ...noAttributes,
    3 * most,
    ANY_ERROR,
  );
  if (count > 0 && count <= 3 * most) return { vertices, triangles: triangles.subarray(0, count) };
  const [merged] = MeshoptSimplifier.simplifySloppy(
    surface.triangles,
    surface.vertices,
    3,
    null,
    3 * most,
    ANY_ERROR,
  );
  return { vertices: surface.vertices, triangles: merged };
}

/** Of a closed surface. Negative if it is inside out. */
export function volumeOf({ vertices, triangles }: Surface): number {
  function at(corner: number): Vec3 {
    const start = 3 * triangles[corner];
    return [vertices[start], vertices[start + 1], vertices[start + 2]];
  }
  let sum = 0;
  for (let corner = 0; corner < triangles.length; corner += 3) {
    sum += dot(at(corner), cross(at(corner + 1), at(corner + 2)));
  }
  return sum / 6;
}

/** Whether every edge is run through as often one way as the other. */
export function isClosed({ vertices, triangles }: Surface): boolean {
  const [forwards, backwards] = [new Float64Array(triangles.length), new Float64Array(triangles.length)];
  triangles.forEach((from, corner) => {
    const to = triangles[corner % 3 === 2 ? corner - 2 : corner + 1];
    forwards[corner] = from * vertices.length + to;
    backwards[corner] = to * vertices.length + from;
  });
  backwards.sort();
  return forwards.sort().every((edge, index) => edge === backwards[index]);
}
