/* Meshes of a set of a grid's cells. `holds` is asked of a cell's index. */
import { coordinateAt, type Grid, gridOver, meshOf, nodeCount, type TriangleMesh } from './grid';
import { zeroSurface } from './zero-set';

/**
 * The closed skin of cells of a solid grid, facing outwards. It runs through the middles of the set's outer faces.
 * With `smoothing`, so many rounds of Taubin's filter (1995) take the steps out of it without shrinking it.
 */
export function skinOf(grid: Grid, holds: (cell: number) => boolean, smoothing = 0): TriangleMesh {
  const [nx, ny, nz] = grid.cells;
  // Its nodes are the cells' centres, with an empty layer all round.
  const centres = gridOver(
    grid.cells.map((count, axis) => [coordinateAt(grid, axis, -0.5), coordinateAt(grid, axis, count + 0.5)]),
    grid.cells.map((count) => count + 1),
  );
  const sides = new Int8Array(nodeCount(centres)).fill(-1);
  for (let z = 0, cell = 0; z < nz; z++)
    for (let y = 0; y < ny; y++)
      for (let x = 0; x < nx; x++, cell++)
        if (holds(cell)) sides[x + 1 + (nx + 2) * (y + 1 + (ny + 2) * (z + 1))] = 1;
  const skin = zeroSurface(centres, sides);
  for (let round = 0; round < smoothing; round++) for (const share of TAUBIN) relax(skin, share);
  return skin;
}

/** A step towards the neighbours, and a slightly longer one back. */
const TAUBIN = [0.5, -0.53];

/** Moves each vertex of a closed mesh by a share of the way to the mean of its neighbours. */
function relax({ vertices, triangles }: TriangleMesh, share: number): void {
  const sums = new Float32Array(vertices.length);
  const counts = new Uint8Array(vertices.length / 3);
  for (let at = 0; at < triangles.length; at++) {
    const [from, to] = [triangles[at], triangles[at % 3 === 2 ? at - 2 : at + 1]];
    counts[from]++;
    for (let k = 0; k < 3; k++) sums[3 * from + k] += vertices[3 * to + k];
  }
  for (let at = 0; at < vertices.length; at++)
    vertices[at] += share * (sums[at] / counts[Math.floor(at / 3)] - vertices[at]);
}

/** Cells of a flat grid, in z = 0 and facing up. Each run of cells along x is one rectangle. */
export function patchOf(grid: Grid, holds: (cell: number) => boolean): TriangleMesh {
  const [nx, ny] = grid.cells;
  const vertices: number[] = [];
  const triangles: number[] = [];
  for (let y = 0; y < ny; y++) {
    const [near, far] = [coordinateAt(grid, 1, y), coordinateAt(grid, 1, y + 1)];
    for (let x = 0; x < nx; x++) {
      if (!holds(x + nx * y)) continue;
      const left = coordinateAt(grid, 0, x);
      while (x + 1 < nx && holds(x + 1 + nx * y)) x++;
      const [right, first] = [coordinateAt(grid, 0, x + 1), vertices.length / 3];
      vertices.push(left, near, 0, right, near, 0, right, far, 0, left, far, 0);
      triangles.push(first, first + 1, first + 2, first, first + 2, first + 3);
    }
  }
  return meshOf(vertices, triangles);
}
