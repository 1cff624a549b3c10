/* Plain checks of design spaces, by their meshes alone, that tests and the benchmark share. */
import type { Mat4 } from 'manifold-3d';
import type { Pose } from '../../geometry/pose';
import { rotate } from '../../geometry/quaternion';
import { withKernel } from '../../geometry/solid/kernel';
import type { Mesh } from '../../geometry/solid/mesh';
import { UNIT_AXES } from '../../geometry/vector';
import type { Linkage } from '../../linkage/linkage';
import { placer } from '../../linkage/place';
import type { DesignSpace } from './space';

/** How often two links' solids overlap, over all pairs and the given drive angles. */
export function countOverlaps(
  linkage: Linkage,
  spaces: readonly DesignSpace[],
  angles: readonly number[],
): Promise<number> {
  return withKernel((kernel, own) => {
    const solids = spaces.map(({ mesh }) => {
      const [vertProperties, triVerts] = [Float32Array.from(mesh.vertices), Uint32Array.from(mesh.triangles)];
      return own(new kernel.Manifold(new kernel.Mesh({ numProp: 3, vertProperties, triVerts })));
    });
    let count = 0;
    for (const placement of angles.map(placer(linkage))) {
      const placed = solids.map((solid, index) => solid.transform(matrixOf(placement[spaces[index].link])));
      placed.forEach((solid, index) => {
        for (const other of placed.slice(0, index)) if (!own(solid.intersect(other)).isEmpty()) count++;
      });
      for (const solid of placed) solid.delete();
    }
    return count;
  });
}

function matrixOf({ position, quaternion }: Pose): Mat4 {
  const [x, y, z] = UNIT_AXES.map((axis) => rotate(quaternion, axis));
  return [...x, 0, ...y, 0, ...z, 0, ...position, 1];
}

/** How many surfaces a mesh has, or undefined unless each edge is passed once each way. */
export function countClosedSurfaces({ vertices, triangles }: Mesh): number | undefined {
  const count = vertices.length / 3;
  const edges = triangles.map((from, i) => [from, triangles[i % 3 === 2 ? i - 2 : i + 1]]);
  const keys = new Set(edges.map(([from, to]) => from * count + to));
  if (keys.size < edges.length || !edges.every(([from, to]) => keys.has(to * count + from))) return undefined;
  const leaders = Array.from({ length: count }, (_, vertex) => vertex);
  function leaderOf(vertex: number): number {
    while (leaders[vertex] !== vertex) vertex = leaders[vertex] = leaders[leaders[vertex]];
    return vertex;
  }
  for (const [from, to] of edges) leaders[leaderOf(from)] = leaderOf(to);
  return new Set(triangles.map(leaderOf)).size;
}
