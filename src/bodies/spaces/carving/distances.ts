/*
 * A finished space as a barrier for the links after it. Each of its points is a mean, within one cell, of inside
 * nodes and of crossings on edges. The distances to those are exact at the nodes, by the transform of Felzenszwalb
 * and Huttenlocher, "Distance transforms of sampled functions" (2012), and interpolated between.
 */
import { crossing } from '../../../math/level-sets/cubes';
import { toMatrix } from '../../../geometry/orientation';
import { invertRotation } from '../../../geometry/quaternion';
import { scale } from '../../../geometry/vector';
import { CELL_VARIANCE, type Grid, stridesOf } from '../grid';
import type { Barrier } from '../sweep/barrier';
import type { Field } from './field';

/** In cells: beyond any grid, and finite so that parabolas can be compared. */
const FAR = 1e4;

export class FieldBarrier implements Barrier {
  readonly radius = 0;
  readonly variance: number;
  private readonly distances: Float32Array;
  private readonly cell: number;
  private readonly size: Int32Array;
  /** The grid's first node, and the rows that take a step from there into cells. */
  private readonly frame: Float64Array;

  constructor(
    field: Field,
    readonly link: number,
  ) {
    const { frame, cell, size } = field;
    const rows = toMatrix(invertRotation(frame.quaternion)).flatMap((row) => scale(row, 1 / cell));
    // One cell's variance for the points of the space, and one for the interpolation.
    this.variance = 2 * CELL_VARIANCE * cell ** 2;
    this.distances = distancesFrom(field);
    this.cell = cell;
    this.size = Int32Array.from(size);
    this.frame = Float64Array.of(...frame.position, ...rows);
  }

  /** Trilinear inside the grid. The way to the grid from outside is at least square to the rest of the way. */
  // prettier-ignore
  distance(x: number, y: number, z: number): number {
    const { distances: d, frame: f, size } = this;
    const px = x - f[0], py = y - f[1], pz = z - f[2];
    const u = f[3] * px + f[4] * py + f[5] * pz, inU = within(u, size[0]), i = inU | 0;
    const v = f[6] * px + f[7] * py + f[8] * pz, inV = within(v, size[1]), j = inV | 0;
    const w = f[9] * px + f[10] * py + f[11] * pz, inW = within(w, size[2]), k = inW | 0;
    const a = i + size[0] * (j + size[1] * k), b = a + size[0], c = a + size[0] * size[1], e = c + size[0];
    const su = inU - i, sv = inV - j;
    const below = mix(mix(d[a], d[a + 1], su), mix(d[b], d[b + 1], su), sv);
    const above = mix(mix(d[c], d[c + 1], su), mix(d[e], d[e + 1], su), sv);
    const inside = mix(below, above, inW - k), du = u - inU, dv = v - inV, dw = w - inW;
    return this.cell * Math.sqrt(inside * inside + du * du + dv * dv + dw * dw);
  }
}

const mix = (from: number, to: number, share: number): number => from + share * (to - from);

/** Stops just short of the far wall, so that a place always has a cell beyond it. */
const within = (place: number, count: number): number =>
  place > 0 ? (place < count - 1 ? place : count - 1 - 1e-9) : 0;

function distancesFrom(field: Field): Float32Array {
  // A crossing is off the nodes along its own axis only, so that axis is measured first, and exactly.
  const [x, y, z] = [0, 1, 2].map((axis) => squaresAlong(field, axis));
  const flat = lesser(spread(field, x, 1), spread(field, y, 0));
  return lesser(spread(field, flat, 2), spread(field, spread(field, z, 0), 1)).map(Math.sqrt);
}

function lesser(values: Float32Array, others: Float32Array): Float32Array {
  for (let node = 0; node < values.length; node++) values[node] = Math.min(values[node], others[node]);
  return values;
}

/** Visits each line of nodes along an axis. */
function eachLine(
  grid: Grid,
  axis: number,
  visit: (first: number, stride: number, count: number) => void,
): void {
  const strides = stridesOf(grid);
  const [u, v] = [0, 1, 2].filter((other) => other !== axis);
  for (let j = 0; j < grid.size[v]; j++) {
    for (let i = 0; i < grid.size[u]; i++)
      visit(i * strides[u] + j * strides[v], strides[axis], grid.size[axis]);
  }
}

/** Each node's squared distance from the space along its own line. */
function squaresAlong(field: Field, axis: number): Float32Array {
  const { depths } = field;
  const squares = new Float32Array(depths.length).fill(FAR * FAR);
  function walk(first: number, stride: number, count: number): void {
    for (let i = 1, node = first + stride, away = FAR; i < count; i++, node += stride) {
      if (depths[node] > 0) away = 0;
      else if (depths[node - stride] > 0) away = crossing(depths[node], depths[node - stride]);
      else away++;
      squares[node] = Math.min(squares[node], away * away);
    }
  }
  eachLine(field, axis, (first, stride, count) => {
    walk(first, stride, count);
    walk(first + (count - 1) * stride, -stride, count);
  });
  return squares;
}

/** In place: the lower envelope, along an axis, of the parabolas that stand on the squares. */
function spread(grid: Grid, squares: Float32Array, axis: number): Float32Array {
  const [apexes, heights, starts] = [0, 1, 2].map(() => new Float64Array(grid.size[axis]));
  eachLine(grid, axis, (first, stride, count) => {
    let top = -1;
    for (let i = 0; i < count; i++) {
      const height = squares[first + i * stride];
      if (height >= FAR * FAR) continue;
      let start = -Infinity;
      for (; top >= 0; top--) {
        start = ((height - heights[top]) / (i - apexes[top]) + i + apexes[top]) / 2;
        if (start > starts[top]) break;
      }
      apexes[++top] = i;
      heights[top] = height;
      starts[top] = start;
    }
    for (let i = count - 1; i >= 0 && top >= 0; i--) {
      while (starts[top] > i) top--;
      squares[first + i * stride] = heights[top] + (i - apexes[top]) ** 2;
    }
  });
  return squares;
}
