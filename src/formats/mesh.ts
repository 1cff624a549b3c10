/* The user's own object, from a mesh file. Parsers and the simplifier load on first use. */
import type { Units } from '../design/design';
import { InputError } from '../design/input-error';
import type { Corners } from './read/mesh/corners';
import type { ImportedMesh } from './read/mesh/object';
import { meshFormatOf } from './read/signature';
import { decodeText } from './read/text';
import { within } from './read/within';

/** Two million triangles as binary STL, or about 400,000 as ASCII. */
export const LARGEST_MESH_BYTES = 100_000_000;

/** An STL, OBJ or GLB file as an object in `units`. Throws an `InputError` that starts with the file's name. */
export function readMesh(name: string, bytes: Uint8Array, units: Units): Promise<ImportedMesh> {
  return within(name, async () => {
    if (bytes.length > LARGEST_MESH_BYTES) {
      throw new InputError(
        `The file is larger than the limit of ${LARGEST_MESH_BYTES / 1e6} MB. Export it with fewer triangles.`,
      );
    }
    const corners = await readCorners(name, bytes);
    const { objectOf } = await import('./read/mesh/object');
    return objectOf(name, corners, units);
  });
}

async function readCorners(name: string, bytes: Uint8Array): Promise<Corners> {
  if (bytes.length === 0) throw new InputError('The file is empty.');
  switch (meshFormatOf(name, bytes) ?? (/\.obj$/i.test(name) ? 'OBJ' : undefined)) {
    case 'binary STL':
      return (await import('./read/mesh/stl')).readBinaryStl(bytes);
    case 'ASCII STL':
      return (await import('./read/mesh/stl')).readAsciiStl(decodeText(bytes).text);
    case 'OBJ':
      return (await import('./read/mesh/obj')).readObj(decodeText(bytes).text);
    case 'GLB':
      return (await import('./read/mesh/glb')).readGlb(bytes);
    case undefined:
      throw new InputError('This is not an STL, OBJ or GLB mesh. Export the object in one of these formats.');
  }
}
