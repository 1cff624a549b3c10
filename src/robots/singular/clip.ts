/* Polygons and polylines on their way into a picture: cut back to their margins and to the axes' ranges, and parted at seams. */
import { distance, type Vec3 } from '../../geometry/vector';
import { nearestTurn, TURN } from '../../math/angle';
import type { Vector } from '../../math/dense/matrix';
import { meshOf, type TriangleMesh } from '../../math/level-sets/grid';
import type { Variable } from '../model/robot';

/** A point's three coordinates in the picture, and then margins of order 1 that are negative where it is left out. */
export type Corner = Vector;

/** A locus may run along a margin's zero, where rounding would tatter it. */
const SLACK = 1e-6;
/** Shares of a range that are added below and above it. They differ, to keep a grid's nodes off planes of symmetry. */
const BORDER = [0.0113, 0.0179];
/** A piece that spans more than this share of an axis leaps across a pole or a jump of the inverse. */
const LEAP = 0.4;

/** A little more than the variable's range, since the edge of reach often touches its ends. */
export function extentOf({ range, wraps }: Variable): readonly [number, number] {
  const [from, to] = range;
  return wraps ? range : [from - BORDER[0] * (to - from), to + BORDER[1] * (to - from)];
}

/** After Sutherland and Hodgman (1974). Two corners are a segment, and more are a polygon. */
function cutBack(piece: readonly Corner[], marginOf: (corner: Corner) => number): readonly Corner[] {
  if (piece.every((corner) => marginOf(corner) >= 0)) return piece;
  return piece.flatMap((corner, i) => {
    const next = piece[piece.length > 2 ? (i + 1) % piece.length : piece.length - 1];
    const [here, there] = [marginOf(corner), marginOf(next)];
    const kept = here >= 0 ? [corner] : [];
    if (here >= 0 === there >= 0) return kept;
    return [...kept, corner.map((value, k) => value + ((next[k] - value) * here) / (here - there))];
  });
}

function within(piece: readonly Corner[], axis: number, variable: Variable): (readonly Corner[])[] {
  const [from, to] = extentOf(variable);
  const first = nearestTurn(piece[0][axis], (from + to) / 2);
  const places = piece.map((corner) => (variable.wraps ? nearestTurn(corner[axis], first) : corner[axis]));
  const [least, most] = [Math.min(...places), Math.max(...places)];
  if (most - least > LEAP * (to - from)) return [];
  const shifts = variable.wraps && (least < from || most > to) ? [0, least < from ? TURN : -TURN] : [0];
  return shifts
    .map((shift) => {
      const moved = piece.map((corner, i) =>
        places[i] + shift === corner[axis] ? corner : corner.with(axis, places[i] + shift),
      );
      return cutBack(
        cutBack(moved, (corner) => corner[axis] - from),
        (corner) => to - corner[axis],
      );
    })
    .filter(({ length }) => length > 1);
}

function visibleParts(whole: readonly Corner[], axes: readonly Variable[]): (readonly Corner[])[] {
  let piece = whole;
  for (let margin = 3; margin < whole[0].length; margin++)
    piece = cutBack(piece, (corner) => corner[margin] + SLACK);
  return axes.reduce(
    (parts, variable, axis) => parts.flatMap((part) => within(part, axis, variable)),
    piece.length > 1 ? [piece] : [],
  );
}

/** Gathers polygons into one mesh, in which those that were given the same corner share it. */
export class Sheet {
  private readonly axes: readonly Variable[];
  private readonly vertices: number[] = [];
  private readonly triangles: number[] = [];
  private readonly indices = new Map<Corner, number>();

  constructor(axes: readonly Variable[]) {
    this.axes = axes;
  }

  add(polygon: readonly Corner[]): void {
    const { vertices, triangles, indices } = this;
    for (const part of visibleParts(polygon, this.axes)) {
      const loop = part.map((corner) => {
        const index = indices.get(corner) ?? vertices.push(corner[0], corner[1], corner[2]) / 3 - 1;
        indices.set(corner, index);
        return index;
      });
      for (let i = 2; i < loop.length; i++) triangles.push(loop[0], loop[i - 1], loop[i]);
    }
  }

  mesh(): TriangleMesh {
    return meshOf(this.vertices, this.triangles);
  }
}

export function visibleRuns(polyline: readonly Corner[], axes: readonly Variable[]): Vec3[][] {
  const runs: Vec3[][] = [];
  for (let i = 1; i < polyline.length; i++)
    for (const part of visibleParts([polyline[i - 1], polyline[i]], axes)) {
      const [from, to] = part.map(([x, y, z]): Vec3 => [x, y, z]);
      const run = runs.at(-1);
      if (run && distance(run[run.length - 1], from) <= SLACK * distance(from, to)) run.push(to);
      else runs.push([from, to]);
    }
  return runs;
}
