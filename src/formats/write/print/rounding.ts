/* Slicers hold coordinates in single precision, and join corners that are equal in it. */
import type { MeshedPart } from '../../../bodies/parts/part';
import { InputError } from '../../../design/input-error';
import { type Mesh, verticesOf } from '../../../geometry/solid/mesh';
import type { Vec3 } from '../../../geometry/vector';
import { meshPart } from '../../workshop/parts';

/** Corners nearer than this share of the largest coordinate could round to one, and tear the surface. */
const RESOLUTION = 2 ** -21;

/** Simplifying leaves a few such corners now and then, so it is tried coarser, up to this share of the fit. */
const COARSEST_DETAIL = 0.05;

/** The part's mesh, moved into a file's frame and rounded, and still closed. `factor` is the scale of that move. */
export async function roundedMesh(
  part: MeshedPart,
  fit: number,
  place: (point: Vec3) => Vec3,
  factor: number,
): Promise<Mesh> {
  const rounded = (mesh: Mesh): Mesh => ({
    ...mesh,
    vertices: verticesOf(mesh).flatMap(place).map(Math.fround),
  });
  let mesh = rounded(part.mesh);
  const largest = mesh.vertices.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  for (let detail = (RESOLUTION * largest) / factor; detail <= COARSEST_DETAIL * fit; detail *= 2) {
    if (staysClosed(mesh)) return mesh;
    mesh = rounded((await meshPart(part, fit, 2 * detail)).mesh);
  }
  throw new InputError(
    `The bars of ${part.id} are too thin for the seven digits of a slicer. Use a larger bar radius.`,
  );
}

/** The kernel's surfaces are closed, and stay so unless two corners become one. */
function staysClosed(mesh: Mesh): boolean {
  const corners = verticesOf(mesh).map((corner) => corner.join());
  return new Set(corners).size === corners.length;
}
