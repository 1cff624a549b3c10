/* From a file's loose triangles to an object that is small enough to live in a design. */
import type { Units } from '../../../design/design';
import { MAX_TRIANGLES, type MovedObject } from '../../../design/fit/moved-object';
import { InputError } from '../../../design/input-error';
import { length, ORIGIN, subtract } from '../../../geometry/vector';
import type { Corners } from './corners';
import { latticeFor } from './lattice';
import { isClosed, simplify, type Surface, triangleCount, volumeOf, weld } from './surface';

export interface ImportedMesh {
  readonly object: MovedObject;
  /** What was done to the mesh, or is amiss with it, in sentences for the user. */
  readonly note?: string;
}

/** A mesh further than this many of its sizes from its origin is a part in the frame of some assembly. */
const FAR = 2;

export async function objectOf(name: string, corners: Corners, units: Units): Promise<ImportedMesh> {
  if (corners.length === 0) throw new InputError('The file has no triangles.');
  const { size, centre, toSteps, fromSteps } = latticeFor(corners, units);
  const whole = await weld({
    vertices: new Float32Array(corners.length).map((_, index) => toSteps(corners[index], index % 3)),
    triangles: new Uint32Array(corners.length / 3).map((_, index) => index),
  });
  if (triangleCount(whole) === 0)
    throw new InputError('The mesh has no surface: all its triangles are lines.');
  const kept = triangleCount(whole) > MAX_TRIANGLES ? await reduce(whole) : whole;
  const closed = isClosed(whole);
  const insideOut = closed && volumeOf(whole) < 0;
  const far = length(centre) > FAR * size;
  const object: MovedObject = {
    shape: 'mesh',
    name,
    vertices: Array.from(kept.vertices, (steps, index) => fromSteps(steps, index % 3)),
    triangles: Array.from(insideOut ? kept.triangles.toReversed() : kept.triangles),
    ...(far && { offset: subtract(ORIGIN, centre) }),
  };
  const note = [
    kept !== whole && describeReduction(whole, kept, closed),
    !closed && 'The surface has gaps or flipped faces, so it encloses no definite volume.',
    insideOut && 'Its faces pointed inwards, and were turned round.',
    far && 'It lay far from its origin, and was centred on the pose.',
  ]
    .filter(Boolean)
    .join(' ');
  return note ? { object, note } : { object };
}

/** Simplified, and back on the lattice. */
async function reduce(surface: Surface): Promise<Surface> {
  const { vertices, triangles } = await simplify(surface, MAX_TRIANGLES);
  const reduced = await weld({ vertices: vertices.map(Math.round), triangles });
  if (triangleCount(reduced) > 0) return reduced;
  throw new InputError(`Nothing is left of the mesh at ${MAX_TRIANGLES} triangles. Export a simpler one.`);
}

function describeReduction(before: Surface, after: Surface, closed: boolean): string {
  const [from, to] = [before, after].map((surface) => triangleCount(surface).toLocaleString('en'));
  const counts = `Simplified from ${from} to ${to} triangles`;
  const volume = volumeOf(before);
  if (!closed || volume === 0) return `${counts}.`;
  const percent = Math.ceil(1000 * Math.abs(volumeOf(after) / volume - 1)) / 10;
  return `${counts}, with the volume within ${Math.max(percent, 0.1)}%.`;
}
