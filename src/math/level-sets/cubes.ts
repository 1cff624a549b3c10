/*
 * Marching cubes (Lorensen and Cline, 1987), with the cases derived and not tabled. On every face of a cell the
 * outline cuts off each run of inside corners, so neighbours agree and the surface is closed. Corner c of a cell is
 * far along axis k if bit k of c is set.
 */

/** An edge of a cell, from its lower corner along an axis. */
interface Edge {
  readonly corner: number;
  readonly axis: number;
}

/** The corners of each face, anticlockwise from outside. */
const FACES = [0, 1, 2].flatMap((axis) => {
  const [u, v, far] = [1 << ((axis + 1) % 3), 1 << ((axis + 2) % 3), 1 << axis];
  return [
    [0, v, u + v, u],
    [far, far + u, far + u + v, far + v],
  ];
});

/** For each set of inside corners, the loops of edges that the surface cuts. */
export const CUBE_CASES: readonly (readonly (readonly Edge[])[])[] = Array.from(
  { length: 256 },
  (_, inside) => loopsOf(inside),
);

function loopsOf(inside: number): Edge[][] {
  const isInside = (corner: number): boolean => ((inside >> corner) & 1) === 1;
  const keyOf = (a: number, b: number): number => 3 * (a & b) + Math.log2(a ^ b);
  const next = new Map<number, number>();
  for (const face of FACES) {
    const at = (index: number): number => face[index % 4];
    for (let before = 0; before < 4; before++) {
      if (isInside(at(before)) || !isInside(at(before + 1))) continue;
      let last = before + 1;
      while (isInside(at(last + 1))) last++;
      next.set(keyOf(at(before), at(before + 1)), keyOf(at(last), at(last + 1)));
    }
  }
  const loops: Edge[][] = [];
  for (const first of next.keys()) {
    const loop: Edge[] = [];
    for (let key = first, after = next.get(key); after !== undefined; key = after, after = next.get(key)) {
      loop.push({ corner: Math.floor(key / 3), axis: key % 3 });
      next.delete(key);
    }
    loops.push(loop);
  }
  return loops;
}

/** A longer loop can cross one face twice, and a fan from its corner might then share an edge with the neighbour's. */
const LONGEST_FAN = 5;

/** How far from a node towards its neighbour the value is zero. */
export const crossing = (value: number, neighbour: number): number => value / (value - neighbour);

/** Adds the triangles that fill a loop of vertices. A long loop gets a new vertex at its middle. */
export function fillLoop(loop: readonly number[], vertices: number[], triangles: number[]): void {
  if (loop.length <= LONGEST_FAN) {
    for (let i = 2; i < loop.length; i++) triangles.push(loop[0], loop[i - 1], loop[i]);
    return;
  }
  const middle = vertices.length / 3;
  for (let k = 0; k < 3; k++)
    vertices.push(loop.reduce((sum, v) => sum + vertices[3 * v + k], 0) / loop.length);
  loop.forEach((vertex, i) => triangles.push(middle, vertex, loop[(i + 1) % loop.length]));
}
