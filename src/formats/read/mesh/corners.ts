import { InputError } from '../../../design/input-error';

/** Loose triangles in millimetres, Z up: x, y and z of three corners each, anticlockwise from outside. */
export type Corners = ArrayLike<number>;

const MOST_TRIANGLES = 2_000_000;

export function checkTriangleCount(count: number): void {
  if (count <= MOST_TRIANGLES) return;
  throw new InputError(
    `The mesh has more than the limit of ${MOST_TRIANGLES / 1e6} million triangles. Export it with fewer.`,
  );
}
