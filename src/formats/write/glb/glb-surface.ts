import { BufferGeometry, Float32BufferAttribute } from 'three';
import { mergeVertices, toCreasedNormals } from 'three/addons/utils/BufferGeometryUtils.js';
import type { Mesh } from '../../../geometry/solid/mesh';
import { length, type Vec3 } from '../../../geometry/vector';
import { toRadians } from '../../../math/angle';

/** Faces that meet at more than this have an edge between them. */
const CREASE = toRadians(35);

/** three.js tells corners apart to a hundredth, so it is given each mesh at this size. */
const WORKING_SIZE = 10_000;

/** A mesh about a new origin, shaded smooth where it is round and crisp at its edges. */
export function surfaceOf({ vertices, triangles }: Mesh, origin: Vec3): BufferGeometry {
  const local = vertices.map((value, index) => value - origin[index % 3]);
  const factor = WORKING_SIZE / (local.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1);
  const positions = new Float32BufferAttribute(
    local.map((value) => value * factor),
    3,
  );
  const faceted = new BufferGeometry().setAttribute('position', positions).setIndex([...triangles]);
  const surface = mergeVertices(toCreasedNormals(faceted, CREASE));
  surface.setIndex(withoutCollapsed([...(surface.index?.array ?? [])]));
  const { normal } = surface.attributes;
  // A triangle without area has no normal and is never seen, but glTF wants one of unit length.
  for (let i = 0; i < normal.count; i++)
    if (length([normal.getX(i), normal.getY(i), normal.getZ(i)]) === 0) normal.setZ(i, 1);
  return surface.scale(1 / factor, 1 / factor, 1 / factor);
}

/** Joining corners leaves the slivers between them with one corner twice, which the validator remarks on. */
function withoutCollapsed(corners: readonly number[]): number[] {
  return corners.filter((_, index) => {
    const first = index - (index % 3);
    const [a, b, c] = [corners[first], corners[first + 1], corners[first + 2]];
    return a !== b && b !== c && c !== a;
  });
}
