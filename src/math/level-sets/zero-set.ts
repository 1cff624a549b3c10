/* Where a field sampled at a grid's nodes changes sign. A cell with a corner that has no value is left as a hole. */
import { crossing, CUBE_CASES, fillLoop } from './cubes';
import { type Grid, meshOf, nodeAt, nodesAlong, type TriangleMesh } from './grid';

/** The zero set before its vertices are placed. */
export interface Cuts {
  /** The two nodes of each edge that it cuts. */
  readonly edges: readonly (readonly [number, number])[];
  /** Indices of edges. In a solid grid they are polygons, which face the negative side; in a flat one, segments. */
  readonly pieces: readonly (readonly number[])[];
}

/** A cube that does not vary along z is a square, and each of its polygons has one side in the plane z = 0. */
const SQUARE_CASES = Array.from({ length: 16 }, (_, inside) =>
  CUBE_CASES[inside | (inside << 4)].map((loop) => {
    const first = loop.findIndex(({ corner }, i) => corner < 4 && loop[(i + 1) % 4].corner < 4);
    return [loop[first], loop[(first + 1) % 4]];
  }),
);

export function cutsOf(grid: Grid, samples: ArrayLike<number>): Cuts {
  const [nx, ny, nz = 1] = grid.cells;
  const [row, rows] = nodesAlong(grid);
  const strides = [1, row, row * rows];
  const cases = grid.cells.length === 2 ? SQUARE_CASES : CUBE_CASES;
  const offsets = Array.from({ length: 1 << grid.cells.length }, (_, corner) =>
    strides.reduce((offset, stride, axis) => offset + stride * ((corner >> axis) & 1), 0),
  );
  const edges: [number, number][] = [];
  const pieces: number[][] = [];
  const known = new Map<number, number>();

  function edgeFrom(node: number, axis: number): number {
    const edge = known.get(3 * node + axis) ?? edges.push([node, node + strides[axis]]) - 1;
    known.set(3 * node + axis, edge);
    return edge;
  }

  function cut(node: number): void {
    let inside = 0;
    for (let corner = 0; corner < offsets.length; corner++) {
      const sample = samples[node + offsets[corner]];
      if (sample > 0) inside |= 1 << corner;
      else if (Number.isNaN(sample)) return;
    }
    for (const loop of cases[inside])
      pieces.push(loop.map(({ corner, axis }) => edgeFrom(node + offsets[corner], axis)));
  }

  for (let z = 0; z < nz; z++)
    for (let y = 0; y < ny; y++) for (let x = 0; x < nx; x++) cut(x + row * (y + rows * z));
  return { edges, pieces };
}

/** Joins segments, each of which begins where another ends, into runs. A closed run ends as it begins. */
function chain(segments: readonly (readonly number[])[]): number[][] {
  const next = new Map(segments.map(([from, to]) => [from, to]));
  const reached = new Set(next.values());
  const starts = [...next.keys()];
  return [...starts.filter((start) => !reached.has(start)), ...starts].flatMap((start) => {
    const run = [start];
    for (let at = start, to = next.get(at); to !== undefined; at = to, to = next.get(at)) {
      next.delete(at);
      run.push(to);
    }
    return run.length > 1 ? [run] : [];
  });
}

function interpolate(
  grid: Grid,
  samples: ArrayLike<number>,
  [from, to]: readonly [number, number],
): number[] {
  const [share, far] = [crossing(samples[from], samples[to]), nodeAt(grid, to)];
  return nodeAt(grid, from).map((near, axis) => near + share * (far[axis] - near));
}

/** Of a solid grid. Triangles face the negative side. */
export function zeroSurface(grid: Grid, samples: ArrayLike<number>): TriangleMesh {
  const { edges, pieces } = cutsOf(grid, samples);
  const vertices = edges.flatMap((edge) => interpolate(grid, samples, edge));
  const triangles: number[] = [];
  for (const piece of pieces) fillLoop(piece, vertices, triangles);
  return meshOf(vertices, triangles);
}

/** Of a flat grid, as polylines in z = 0. */
export function zeroCurves(grid: Grid, samples: ArrayLike<number>): [number, number, number][][] {
  const { edges, pieces } = cutsOf(grid, samples);
  return chain(pieces).map((run) =>
    run.map((edge) => {
      const [x, y] = interpolate(grid, samples, edges[edge]);
      return [x, y, 0];
    }),
  );
}
