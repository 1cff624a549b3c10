import { isPrinted } from '../../../bodies/parts/part';
import { MILLIMETRES_PER_UNIT } from '../../../design/design';
import { cornersOf, type Mesh } from '../../../geometry/solid/mesh';
import {
  centroid,
  cross,
  diameter,
  length,
  ORIGIN,
  scale,
  subtract,
  unit,
  type Vec3,
} from '../../../geometry/vector';
import type { Machine, OutputFile } from '../../machine';
import { meshPart, planOf } from '../../workshop/parts';
import { roundedMesh } from './rounding';

const BYTES = { header: 80, count: 4, triangle: 50 };

/** STL has seven digits. A linkage more than this many of its own sizes from the origin is moved there. */
const FAR = 10;

/** One binary STL for each printed part, all in one frame, so that together they show the linkage at home. */
export async function write(machine: Machine, stem: string): Promise<OutputFile[]> {
  if (!machine.bodies) return [];
  const ends = machine.bodies.pins.flatMap(({ from, to }) => [from, to]);
  const origin = length(centroid(ends)) > FAR * diameter(ends) ? centroid(ends) : ORIGIN;
  const factor = MILLIMETRES_PER_UNIT[machine.units];
  const placed = (point: Vec3): Vec3 => scale(subtract(point, origin), factor);
  const title = `Linkwright, mm, origin at ${origin.map((part) => Number((part * factor).toPrecision(10))).join(' ')}`;

  const { parts, fit, warnings } = planOf(machine);
  return Promise.all(
    parts.filter(isPrinted).map(async (part, index): Promise<OutputFile> => ({
      name: `${stem}-${part.id}.stl`,
      mediaType: 'model/stl',
      bytes: binaryStl(title, await roundedMesh(await meshPart(part, fit), fit, placed, factor)),
      warnings: index === 0 ? warnings : undefined,
    })),
  );
}

function binaryStl(title: string, mesh: Mesh): Uint8Array<ArrayBuffer> {
  const triangles = cornersOf(mesh);
  const start = BYTES.header + BYTES.count;
  const bytes = new Uint8Array(start + BYTES.triangle * triangles.length);
  const view = new DataView(bytes.buffer);
  new TextEncoder().encodeInto(title.padEnd(BYTES.header), bytes.subarray(0, BYTES.header));
  view.setUint32(BYTES.header, triangles.length, true);
  triangles.forEach(([a, b, c], index) => {
    const normal = unit(cross(subtract(b, a), subtract(c, a)));
    [...normal, ...a, ...b, ...c].forEach((value, slot) => {
      view.setFloat32(start + BYTES.triangle * index + Float32Array.BYTES_PER_ELEMENT * slot, value, true);
    });
  });
  return bytes;
}
