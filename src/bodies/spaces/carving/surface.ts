/* By marching cubes. Every vertex is a mean of its cell's corners at which the depth is zero; the bounds of the sweeps need just that. */
import type { Mesh } from '../../../geometry/solid/mesh';
import { crossing, CUBE_CASES, fillLoop } from '../../../math/level-sets/cubes';
import { CORNERS, stridesOf } from '../grid';
import type { Field } from './field';

/** The closed surface of the field, in the grid's own frame and cells. */
export function surfaceOf(field: Field): Mesh {
  const { depths, size } = field;
  const strides = stridesOf(field);
  const offsets = CORNERS.map(([x, y, z]) => x + strides[1] * y + strides[2] * z);
  const vertices: number[] = [];
  const triangles: number[] = [];
  const onEdges = new Map<number, number>();

  function vertexOn(node: number, axis: number): number {
    const known = onEdges.get(3 * node + axis);
    if (known !== undefined) return known;
    const share = crossing(depths[node], depths[node + strides[axis]]);
    for (let k = 0; k < 3; k++)
      vertices.push((Math.floor(node / strides[k]) % size[k]) + (k === axis ? share : 0));
    onEdges.set(3 * node + axis, vertices.length / 3 - 1);
    return vertices.length / 3 - 1;
  }

  // The cells that this wraps round from one wall to another are wholly outside.
  for (let node = 0; node + offsets[7] < depths.length; node++) {
    let inside = 0;
    for (let corner = 0; corner < 8; corner++) if (depths[node + offsets[corner]] > 0) inside |= 1 << corner;
    for (const loop of CUBE_CASES[inside])
      fillLoop(
        loop.map(({ corner, axis }) => vertexOn(node + offsets[corner], axis)),
        vertices,
        triangles,
      );
  }
  return { vertices, triangles };
}
