/*
 * A finished space as a barrier for the links after it. Each of its points is a mean, within one cell, of inside
 * nodes and of crossings on edges. The distances to those are exact at the nodes, by the transform of Felzenszwalb
 * and Huttenlocher, "Distance transforms of sampled functions" (2012), and interpolated between.
 */
import { toMatrix } from '../../../geometry/orientation';
import { invertRotation } from '../../../geometry/quaternion';
import { scale } from '../../../geometry/vector';
import { CELL_VARIANCE, type Grid, stridesOf } from '../grid';
import type { Barrier } from '../sweep/barrier';
import type { Field } from './field';
import { crossing } from './surface';

/** In cells: beyond any grid, and finite so that parabolas can be compared. */
const FAR = 1e4;

export function fieldBarrier(field: Field, link: number): Barrier {
  // A crossing is off the nodes along its own axis only, so that axis is measured first, and exactly.
  const [x, y, z] = [0, 1, 2].map((axis) => squaresAlong(field, axis));
  const flat = lesser(spread(field, x, 1), spread(field, y, 0));
  const squares = lesser(spread(field, flat, 2), spread(field, spread(field, z, 0), 1));
  const distance = interpolator(field, squares.map(Math.sqrt));
  // One cell's variance for the points of the space, and one for the interpolation.
  return { link, radius: 0, distance, variance: 2 * CELL_VARIANCE * field.cell ** 2 };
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

/** Trilinear inside the grid. The way to the grid from outside is at least square to the rest of the way. */
// prettier-ignore
function interpolator(grid: Grid, distances: Float32Array): Barrier['distance'] {
  const { frame, cell, size } = grid;
  const [ox, oy, oz] = frame.position;
  const [[ax, ay, az], [bx, by, bz], [cx, cy, cz]] =
    toMatrix(invertRotation(frame.quaternion)).map((row) => scale(row, 1 / cell));
  const [, row, layer] = stridesOf(grid);
  // Just short of the far walls, so that a place always has a cell beyond it.
  const [lastU, lastV, lastW] = size.map((count) => count - 1 - 1e-9);
  const along = (node: number, share: number): number =>
    distances[node] + share * (distances[node + 1] - distances[node]);
  return (x, y, z) => {
    const px = x - ox, py = y - oy, pz = z - oz;
    const u = ax * px + ay * py + az * pz, v = bx * px + by * py + bz * pz, w = cx * px + cy * py + cz * pz;
    const inU = u > 0 ? (u < lastU ? u : lastU) : 0, i = inU | 0;
    const inV = v > 0 ? (v < lastV ? v : lastV) : 0, j = inV | 0;
    const inW = w > 0 ? (w < lastW ? w : lastW) : 0, k = inW | 0;
    const node = i + row * j + layer * k, su = inU - i, sv = inV - j, sw = inW - k;
    const below = (1 - sv) * along(node, su) + sv * along(node + row, su);
    const above = (1 - sv) * along(node + layer, su) + sv * along(node + layer + row, su);
    const inside = below + sw * (above - below);
    const du = u - inU, dv = v - inV, dw = w - inW;
    return cell * Math.sqrt(inside * inside + du * du + dv * dv + dw * dw);
  };
}
