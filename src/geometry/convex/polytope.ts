/* A convex polytope that grows by one vertex at a time. */
import { cross, dot, subtract, unit, type Vec3 } from '../vector';

export interface Face {
  /** Indices of vertices, anticlockwise from outside. */
  readonly corners: readonly [number, number, number];
  /** Outwards, of length 1. The face's plane lies `offset` along it from the origin. */
  readonly normal: Vec3;
  readonly offset: number;
}

export const heightOver = ({ normal, offset }: Face, point: Vec3): number => dot(normal, point) - offset;

function faceOf(vertices: readonly Vec3[], a: number, b: number, c: number): Face {
  const normal = unit(cross(subtract(vertices[b], vertices[a]), subtract(vertices[c], vertices[a])));
  return { corners: [a, b, c], normal, offset: dot(normal, vertices[a]) };
}

/** The faces on the first four vertices, which must not lie in a plane. */
export function tetrahedron(vertices: readonly Vec3[]): Face[] {
  const [a, b] = heightOver(faceOf(vertices, 0, 1, 2), vertices[3]) > 0 ? [1, 0] : [0, 1];
  return [
    faceOf(vertices, a, b, 2),
    faceOf(vertices, b, a, 3),
    faceOf(vertices, 2, b, 3),
    faceOf(vertices, a, 2, 3),
  ];
}

/** The faces with the last vertex taken in. Those that it tops by no more than `flat` stay. */
export function grown(faces: readonly Face[], vertices: readonly Vec3[], flat: number): Face[] {
  const apex = vertices.length - 1;
  const kept: Face[] = [];
  const horizon = new Set<number>();
  for (const face of faces) {
    if (heightOver(face, vertices[apex]) <= flat) {
      kept.push(face);
      continue;
    }
    for (let side = 0; side < 3; side++) {
      const from = face.corners[side];
      const to = face.corners[(side + 1) % 3];
      if (!horizon.delete(to * apex + from)) horizon.add(from * apex + to);
    }
  }
  for (const edge of horizon) kept.push(faceOf(vertices, Math.floor(edge / apex), edge % apex, apex));
  return kept;
}
